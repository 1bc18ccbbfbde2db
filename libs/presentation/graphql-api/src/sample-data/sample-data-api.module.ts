import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { SampleDataResolver } from './sample-data.resolver';

@Module({ providers: [provide(SampleDataResolver)] })
export class SampleDataApiModule {}
