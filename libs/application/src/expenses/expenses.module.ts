import { assisted, bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { ChartReader } from './chart-reader';
import { ExpenseUseCases } from './expense-use-cases';

@Bindings(assisted('expensesFor', ExpenseUseCases), bind('chartReader', ChartReader))
export class ExpensesModule {}
