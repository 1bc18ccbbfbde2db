import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlBudgets } from './graphql-budgets';

export const BudgetsClientModule = clientModule('BudgetsClientModule', [
  bind('budgets', GraphqlBudgets),
]);
