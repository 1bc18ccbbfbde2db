import { currency, type CalendarDate, type Rate, type RateInput, type Rates } from '@outlay/domain';
import {
  DeleteRateDocument,
  FetchRatesDocument,
  RatesDocument,
  SetRateDocument,
  type RateFragment,
} from '../generated/operations';
import type { Api } from '../transport/api';
import { toDate, toDecimal } from '../transport/scalars';

export class GraphqlRates implements Rates {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async list(code: string | null, first?: number): Promise<Rate[]> {
    return (await this.api.query(RatesDocument, { currency: code, first })).rates.map(toRate);
  }

  async set(data: RateInput): Promise<Rate> {
    return toRate((await this.api.mutate(SetRateDocument, { data })).setRate);
  }

  async delete(code: string, date: CalendarDate): Promise<void> {
    await this.api.mutate(DeleteRateDocument, { currency: code, date });
  }

  async fetch(): Promise<number> {
    return (await this.api.mutate(FetchRatesDocument, {})).fetchRates;
  }
}

function toRate(wire: RateFragment): Rate {
  return {
    ...wire,
    currency: currency(wire.currency),
    date: toDate(wire.date),
    rate: toDecimal(wire.rate),
  };
}
