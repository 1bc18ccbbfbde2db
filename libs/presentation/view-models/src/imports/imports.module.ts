import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ImportHistoryViewModel } from './import-history-view-model';
import { ImportViewModel } from './import-view-model';

export const ImportsViewModelsModule = clientModule('ImportsViewModelsModule', [
  bind('importViewModel', ImportViewModel),
  bind('importHistoryViewModel', ImportHistoryViewModel),
]);
