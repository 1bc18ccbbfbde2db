import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlTransfers } from './graphql-transfers';

export const TransfersClientModule = clientModule('TransfersClientModule', [
  bind('transfers', GraphqlTransfers),
]);
