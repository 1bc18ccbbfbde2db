import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { BinViewModel } from './bin-view-model';

export const BinViewModelsModule = clientModule('BinViewModelsModule', [
  bind('binViewModel', BinViewModel),
]);
