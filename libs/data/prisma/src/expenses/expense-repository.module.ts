import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaExpenseRepository } from './prisma-expense-repository';

@Bindings(assisted('expenseRepositoryFor', PrismaExpenseRepository))
export class ExpenseRepositoryModule {}
