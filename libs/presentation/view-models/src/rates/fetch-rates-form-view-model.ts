import type { Rates } from '@outlay/domain';
import { FormViewModel } from '../state';

/** Its result is how many rates were new. */
export class FetchRatesFormViewModel extends FormViewModel<object, number> {
  static readonly inject = ['rates'] as const;

  constructor(private readonly rates: Rates) {
    super({});
  }

  protected save(): Promise<number> {
    return this.rates.fetch();
  }
}

declare module '@outlay/di' {
  interface Ports {
    fetchRatesForm: FetchRatesFormViewModel;
  }
}
