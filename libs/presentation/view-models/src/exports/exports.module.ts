import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ExportViewModel } from './export-view-model';

export const ExportsViewModelsModule = clientModule('ExportsViewModelsModule', [
  bind('exportViewModel', ExportViewModel),
]);
