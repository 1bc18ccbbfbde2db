import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlHouseholds } from './graphql-households';

export const HouseholdsClientModule = clientModule('HouseholdsClientModule', [
  bind('households', GraphqlHouseholds),
]);
