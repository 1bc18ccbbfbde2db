import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { ExpenseLinksResolver } from './expense-links.resolver';
import { ExpensesResolver } from './expenses.resolver';

@Module({ providers: [provide(ExpenseLinksResolver), provide(ExpensesResolver)] })
export class ExpensesApiModule {}
