import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { RecurringResolver } from './recurring.resolver';

@Module({ providers: [provide(RecurringResolver)] })
export class RecurringApiModule {}
