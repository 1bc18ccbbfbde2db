import { assisted } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ReportsViewModel } from './reports-view-model';

export const ReportsViewModelsModule = clientModule('ReportsViewModelsModule', [
  assisted('reportsViewModelFor', ReportsViewModel),
]);
