import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlAccounts } from './graphql-accounts';

export const AccountsClientModule = clientModule('AccountsClientModule', [
  bind('accounts', GraphqlAccounts),
]);
