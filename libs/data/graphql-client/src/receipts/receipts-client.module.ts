import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlReceipts } from './graphql-receipts';

export const ReceiptsClientModule = clientModule('ReceiptsClientModule', [
  bind('receipts', GraphqlReceipts),
]);
