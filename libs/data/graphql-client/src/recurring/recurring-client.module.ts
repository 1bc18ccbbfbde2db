import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlRecurring } from './graphql-recurring';

export const RecurringClientModule = clientModule('RecurringClientModule', [
  bind('recurring', GraphqlRecurring),
]);
