import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { RecurringFormViewModel } from './recurring-form-view-model';
import { RecurringViewModel } from './recurring-view-model';

export const RecurringViewModelsModule = clientModule('RecurringViewModelsModule', [
  assisted('recurringFormFor', RecurringFormViewModel),
  bind('recurringViewModel', RecurringViewModel),
]);
