import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { ImportsController } from './imports.controller';
import { ImportsResolver } from './imports.resolver';

@Module({ providers: [provide(ImportsResolver)], controllers: [provide(ImportsController)] })
export class ImportsApiModule {}
