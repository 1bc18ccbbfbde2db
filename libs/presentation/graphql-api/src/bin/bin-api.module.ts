import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { BinResolver } from './bin.resolver';

@Module({ providers: [provide(BinResolver)] })
export class BinApiModule {}
