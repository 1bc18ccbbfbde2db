import { assisted } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { BudgetFormViewModel } from './budget-form-view-model';
import { BudgetsViewModel } from './budgets-view-model';

export const BudgetsViewModelsModule = clientModule('BudgetsViewModelsModule', [
  assisted('budgetFormFor', BudgetFormViewModel),
  assisted('budgetsViewModelFor', BudgetsViewModel),
]);
