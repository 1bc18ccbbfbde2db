import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { BudgetsResolver } from './budgets.resolver';

@Module({ providers: [provide(BudgetsResolver)] })
export class BudgetsApiModule {}
