import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { HouseholdDeletionFormViewModel } from './household-deletion-form-view-model';
import { HouseholdFormViewModel } from './household-form-view-model';

export const HouseholdsViewModelsModule = clientModule('HouseholdsViewModelsModule', [
  bind('householdDeletionForm', HouseholdDeletionFormViewModel),
  assisted('householdFormFor', HouseholdFormViewModel),
]);
