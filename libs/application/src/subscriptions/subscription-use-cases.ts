import { addDays, subscriptionsIn, todayIn } from '@outlay/domain';
import type {
  Clock,
  ForHousehold,
  Household,
  Member,
  RecurringRepository,
  Subscription,
  SubscriptionRepository,
  Subscriptions,
} from '@outlay/domain';
import type { PayeeNamer } from '../payees/payee-namer';

/** An account with no entry for this long is out of use, and not just waiting for a statement. */
const DORMANT_DAYS = 400;

export class SubscriptionUseCases implements Subscriptions {
  static readonly inject = [
    'subscriptionRepositoryFor',
    'recurringRepositoryFor',
    'payeeNamerFor',
    'clock',
  ] as const;

  private readonly household: Household;

  constructor(
    member: Member,
    private readonly paymentsOf: ForHousehold<SubscriptionRepository>,
    private readonly schedulesOf: ForHousehold<RecurringRepository>,
    private readonly namerFor: ForHousehold<PayeeNamer>,
    private readonly clock: Clock,
  ) {
    this.household = member.household;
  }

  async list(): Promise<Subscription[]> {
    const { household } = this;
    const today = todayIn(household, this.clock.now());
    const [series, latest, entries] = await Promise.all([
      this.paymentsOf(household).series(today),
      this.paymentsOf(household).latestDays(today),
      this.schedulesOf(household).list(),
    ]);
    const payees = await this.namerFor(household).ofWordings(entries.map(({ remarks }) => remarks));
    const schedules = entries.map((each) => ({ ...each, payee: payees.get(each.remarks) ?? null }));
    const dormant = addDays(today, -DORMANT_DAYS);
    const knownUntil = new Map(
      [...latest].map(([number, day]) => [number, day < dormant ? today : day]),
    );

    return series
      .flatMap((each) => subscriptionsIn(each, { schedules, knownUntil }))
      .sort(
        (a, b) =>
          Number(a.isIncome) - Number(b.isIncome) || Number(b.yearly.minor - a.yearly.minor),
      );
  }
}
