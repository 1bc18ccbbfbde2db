import {
  fromUnits,
  type BankAccount,
  type BankAnswer,
  type BankFeed,
  type Clock,
} from '@outlay/domain';

const DAY_MS = 86_400_000;
const SHOPS = ['GREEN GROCER', 'CITY TRANSIT', 'CORNER BAKERY', 'HARBOUR CAFE', 'TOWN PHARMACY'];
/** Every tenth day pays in what the other nine take out. */
const CYCLE = [-1240, -320, -4575, -890, -2130, -320, -1560, -6410, -275, 17_720];

/** A bank with a payment for each day, today's still pending. It takes any token, and needs no network. */
export class MadeUpBank implements BankFeed {
  static readonly inject = ['clock'] as const;
  readonly name = 'The made-up bank';
  readonly limits = { requestsADay: 1000, daysARequest: 30 };

  constructor(private readonly clock: Clock) {}

  claim(): Promise<string> {
    return Promise.resolve('made-up access');
  }

  fetch(_access: string, from: Date, to: Date): Promise<BankAnswer> {
    const now = this.clock.now();
    const today = Math.floor(now.getTime() / DAY_MS);
    const rows = [];
    for (
      let day = Math.ceil(from.getTime() / DAY_MS);
      day <= today && day * DAY_MS < to.getTime();
      day++
    ) {
      const cents = CYCLE[day % CYCLE.length] ?? 0;
      const text = cents > 0 ? 'ACME WAGES' : (SHOPS[day % SHOPS.length] ?? '');
      const amount = fromUnits(BigInt(cents), 2);
      rows.push({
        id: String(day),
        at: new Date(day * DAY_MS),
        amount,
        text,
        isPending: day === today,
      });
    }
    const cents = CYCLE.slice(0, today % CYCLE.length).reduce((sum, each) => sum + each, 125_000);
    const state = {
      balance: fromUnits(BigInt(cents), 2),
      balanceAt: now,
      rows,
      health: 'SOUND',
    } as const;
    const accounts = ['EUR', 'USD'].map((currency): BankAccount => ({
      ...state,
      id: currency,
      name: `Made-up current (${currency})`,
      currency,
    }));
    return Promise.resolve({ accounts, messages: [] });
  }
}
