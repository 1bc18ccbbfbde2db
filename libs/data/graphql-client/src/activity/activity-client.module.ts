import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlActivity } from './graphql-activity';

export const ActivityClientModule = clientModule('ActivityClientModule', [
  bind('activity', GraphqlActivity),
]);
