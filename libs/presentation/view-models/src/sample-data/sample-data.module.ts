import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { SampleDataViewModel } from './sample-data-view-model';

export const SampleDataViewModelsModule = clientModule('SampleDataViewModelsModule', [
  bind('sampleDataViewModel', SampleDataViewModel),
]);
