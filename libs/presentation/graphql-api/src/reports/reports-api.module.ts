import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { ReportsResolver } from './reports.resolver';

@Module({ providers: [provide(ReportsResolver)] })
export class ReportsApiModule {}
