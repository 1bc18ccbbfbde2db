import { assisted } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ReceiptsViewModel } from './receipts-view-model';

export const ReceiptsViewModelsModule = clientModule('ReceiptsViewModelsModule', [
  assisted('receiptsViewModelFor', ReceiptsViewModel),
]);
