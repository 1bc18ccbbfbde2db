import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { HomeViewModel } from './home-view-model';

export const HomeViewModelsModule = clientModule('HomeViewModelsModule', [
  bind('homeViewModel', HomeViewModel),
]);
