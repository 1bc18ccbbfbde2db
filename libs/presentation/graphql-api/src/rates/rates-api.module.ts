import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { RatesResolver } from './rates.resolver';

@Module({ providers: [provide(RatesResolver)] })
export class RatesApiModule {}
