import {
  calendarDate,
  type CalendarDate,
  type Currency,
  type Rate,
  type Rates,
} from '@outlay/domain';
import type { Format } from '../formats';
import { FormViewModel } from '../state';

export interface RateToAdd {
  readonly currency: Currency;
  readonly date: CalendarDate;
  readonly format: Format;
}

export interface RateValues {
  readonly rate: string;
  readonly date: string;
}

export class RateFormViewModel extends FormViewModel<RateValues> {
  static readonly inject = ['rates'] as const;

  constructor(
    private readonly subject: RateToAdd,
    private readonly rates: Rates,
  ) {
    super({ rate: '', date: subject.date });
  }

  protected save({ rate, date }: RateValues): Promise<Rate> {
    const { currency, format } = this.subject;
    return this.rates.set({ currency, rate: format.parse(rate, 'rate'), date: calendarDate(date) });
  }
}

declare module '@outlay/di' {
  interface Ports {
    rateFormFor: (subject: RateToAdd) => RateFormViewModel;
  }
}
