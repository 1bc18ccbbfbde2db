import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { ActivityResolver } from './activity.resolver';

@Module({ providers: [provide(ActivityResolver)] })
export class ActivityApiModule {}
