import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ExplorerViewModel } from './explorer-view-model';

export const ExplorerViewModelsModule = clientModule('ExplorerViewModelsModule', [
  bind('explorerViewModel', ExplorerViewModel),
]);
