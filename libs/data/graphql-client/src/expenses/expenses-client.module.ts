import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlExpenses } from './graphql-expenses';

export const ExpensesClientModule = clientModule('ExpensesClientModule', [
  bind('expenses', GraphqlExpenses),
]);
