import { decimal, type CalendarDate, type Quotes, type RateSource } from '@outlay/domain';

const PER_EURO = { EUR: '1', USD: '1.25', GBP: '0.8', CHF: '1', JPY: '160', SEK: '10' };

/** Round numbers, and no network. */
export class FixedRateSource implements RateSource {
  quotes(since: CalendarDate): Promise<Quotes[]> {
    const perBase = new Map(Object.entries(PER_EURO).map(([code, rate]) => [code, decimal(rate)]));
    return Promise.resolve([{ date: since, perBase }]);
  }
}
