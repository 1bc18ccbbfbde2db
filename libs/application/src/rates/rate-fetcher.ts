import { created, OutlayError, ratesFromQuotes, todayIn } from '@outlay/domain';
import type { Clock, ForHousehold, RateRepository, RateSource } from '@outlay/domain';
import type { Author, JournalFor } from '../activity/journal';

/** Brings a household's rates up to date from the rate source. */
export class RateFetcher {
  static readonly inject = ['rateSource', 'rateRepositoryFor', 'journalFor', 'clock'] as const;

  constructor(
    private readonly source: RateSource,
    private readonly ratesOf: ForHousehold<RateRepository>,
    private readonly journalFor: JournalFor,
    private readonly clock: Clock,
  ) {}

  async fetch(author: Author): Promise<number> {
    const { household } = author;
    if (!household.fetchesRates) {
      throw new OutlayError(
        'FORBIDDEN',
        'Fetching rates is off. An owner can turn it on in the settings.',
      );
    }
    const rates = this.ratesOf(household);
    const wanted = await rates.wanted(todayIn(household, this.clock.now()));
    const [earliest] = wanted.map(({ since }) => since).sort();
    if (earliest === undefined) return 0;

    const quotes = await this.source.quotes(earliest);
    const fetched = wanted.flatMap(({ currency, since }) =>
      ratesFromQuotes(quotes, household.currency, currency, since),
    );
    return this.journalFor(author).writeExclusively(async (record) => {
      const added = await rates.addMissing(fetched);
      if (added > 0) record(created({ subject: 'exchange rates', title: `${added} fetched` }));
      return added;
    });
  }
}

declare module '@outlay/di' {
  interface Ports {
    rateFetcher: RateFetcher;
  }
}
