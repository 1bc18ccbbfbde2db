import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { HealthController } from './health.controller';

@Module({ controllers: [provide(HealthController)] })
export class HealthModule {}
