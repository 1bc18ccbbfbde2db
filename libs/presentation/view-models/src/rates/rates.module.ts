import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { FetchRatesFormViewModel } from './fetch-rates-form-view-model';
import { RateFormViewModel } from './rate-form-view-model';
import { RatesViewModel } from './rates-view-model';

export const RatesViewModelsModule = clientModule('RatesViewModelsModule', [
  bind('fetchRatesForm', FetchRatesFormViewModel),
  assisted('rateFormFor', RateFormViewModel),
  assisted('ratesViewModelFor', RatesViewModel),
]);
