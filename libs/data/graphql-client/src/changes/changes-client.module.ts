import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlChanges } from './graphql-changes';

export const ChangesClientModule = clientModule('ChangesClientModule', [
  bind('changes', GraphqlChanges),
]);
