import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { ExportsController } from './exports.controller';

@Module({ controllers: [provide(ExportsController)] })
export class ExportsApiModule {}
