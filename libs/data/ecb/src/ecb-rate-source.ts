import { daysBetween, OutlayError, utcDate } from '@outlay/domain';
import type { CalendarDate, Clock, Quotes, RateSource } from '@outlay/domain';

/** The short file covers 90 days. The margin reaches back over a run of holidays. */
const RECENT_DAYS = 80;
const TIMEOUT_MS = 30_000;

/** The European Central Bank's reference rates. A request says nothing about the household. */
export class EcbRateSource implements RateSource {
  static readonly inject = ['ecbUrl', 'clock'] as const;

  constructor(
    private readonly url: string,
    private readonly clock: Clock,
  ) {}

  async quotes(since: CalendarDate): Promise<Quotes[]> {
    const isRecent = daysBetween(since, utcDate(this.clock.now())) <= RECENT_DAYS;
    const xml = await this.download(isRecent ? 'eurofxref-hist-90d.xml' : 'eurofxref-hist.xml');
    const { parseReferenceRates } = await import('./reference-rates');
    const quotes = parseReferenceRates(xml);
    if (quotes.length === 0) throw unavailable('sent no rates');
    return quotes;
  }

  private async download(file: string): Promise<string> {
    try {
      const response = await fetch(`${this.url}/${file}`, {
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (!response.ok) throw unavailable(`answered with status ${response.status}`);
      return await response.text();
    } catch (error) {
      throw error instanceof OutlayError ? error : unavailable('could not be reached');
    }
  }
}

function unavailable(cause: string): OutlayError {
  return new OutlayError(
    'UNAVAILABLE',
    `The European Central Bank ${cause}. Try later, or enter a rate by hand.`,
  );
}

declare module '@outlay/di' {
  interface Ports {
    ecbUrl: string;
  }
}
