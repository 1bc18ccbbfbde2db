import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { IntervalScheduler } from './interval-scheduler';

@Module({ providers: [provide(IntervalScheduler)] })
export class SchedulerModule {}
