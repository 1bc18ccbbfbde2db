import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { AccountFormViewModel } from './account-form-view-model';
import { AccountsViewModel } from './accounts-view-model';

export const AccountsViewModelsModule = clientModule('AccountsViewModelsModule', [
  bind('accountsViewModel', AccountsViewModel),
  assisted('accountFormFor', AccountFormViewModel),
]);
