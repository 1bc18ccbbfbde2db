import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { TransfersResolver } from './transfers.resolver';

@Module({ providers: [provide(TransfersResolver)] })
export class TransfersApiModule {}
