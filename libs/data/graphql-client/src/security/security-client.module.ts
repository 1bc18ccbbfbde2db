import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlSecurity } from './graphql-security';

export const SecurityClientModule = clientModule('SecurityClientModule', [
  bind('security', GraphqlSecurity),
]);
