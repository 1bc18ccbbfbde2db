import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { BudgetUseCases } from './budget-use-cases';

@Bindings(assisted('budgetsFor', BudgetUseCases))
export class BudgetsModule {}
