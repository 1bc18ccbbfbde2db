import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaBudgetRepository } from './prisma-budget-repository';

@Bindings(assisted('budgetRepositoryFor', PrismaBudgetRepository))
export class BudgetRepositoryModule {}
