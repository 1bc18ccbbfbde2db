import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { HouseholdsResolver } from './households.resolver';

@Module({ providers: [provide(HouseholdsResolver)] })
export class HouseholdsApiModule {}
