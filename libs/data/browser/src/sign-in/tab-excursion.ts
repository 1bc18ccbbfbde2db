import type { Arrival, Departure, Excursion, Newcomer } from '@outlay/domain';

const KEY = 'outlay-sign-in';

/** Only this tab of this site can read what it keeps, so no link from elsewhere can finish a sign-in. */
export class TabExcursion implements Excursion {
  get redirectUri(): string {
    return `${location.origin}/sso`;
  }

  leave({ url, ticket }: Departure, { invitation, household }: Newcomer = {}): void {
    const kept = new URLSearchParams({ ticket, ...(invitation && { invitation }), ...household });
    sessionStorage.setItem(KEY, kept.toString());
    location.assign(url);
  }

  arrival(): Arrival | null {
    const { ticket, invitation, currency, timeZone } = Object.fromEntries(
      new URLSearchParams(sessionStorage.getItem(KEY) ?? ''),
    );
    sessionStorage.removeItem(KEY);
    if (!ticket) return null;
    const household = currency === undefined ? undefined : { currency, timeZone };
    return { url: location.href, ticket, invitation, household };
  }
}
