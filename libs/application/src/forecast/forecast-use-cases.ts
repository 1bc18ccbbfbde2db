import {
  accountIn,
  addDays,
  checkedCount,
  comingOf,
  Converter,
  forecastOf,
  MOST_FORECAST_DAYS,
  todayIn,
  USUAL_DAYS,
} from '@outlay/domain';
import type {
  AccountRepository,
  Clock,
  Expense,
  ExpenseRepository,
  Forecast,
  ForecastQuery,
  ForecastRepository,
  Forecasts,
  ForHousehold,
  ForMember,
  Member,
  Period,
  RateRepository,
  Recurring,
} from '@outlay/domain';
import { pagesOf } from '../expenses/pages-of';
import type { PayeeNamer } from '../payees/payee-namer';

export class ForecastUseCases implements Forecasts {
  static readonly inject = [
    'forecastRepositoryFor',
    'accountRepositoryFor',
    'expenseRepositoryFor',
    'rateRepositoryFor',
    'recurringFor',
    'payeeNamerFor',
    'clock',
  ] as const;

  constructor(
    private readonly member: Member,
    private readonly spendingOf: ForHousehold<ForecastRepository>,
    private readonly accountsOf: ForHousehold<AccountRepository>,
    private readonly expensesOf: ForHousehold<ExpenseRepository>,
    private readonly ratesOf: ForHousehold<RateRepository>,
    private readonly recurringFor: ForMember<Recurring>,
    private readonly namerFor: ForHousehold<PayeeNamer>,
    private readonly clock: Clock,
  ) {}

  async get({ acNumber, days }: ForecastQuery): Promise<Forecast> {
    const { household } = this.member;
    checkedCount(days, 'days', 0, MOST_FORECAST_DAYS);
    const today = todayIn(household, this.clock.now());
    const [all, later, upcoming, everydaySpending, rates] = await Promise.all([
      this.accountsOf(household).list(),
      this.entriesIn({ from: addDays(today, 1), to: addDays(today, days) }),
      this.recurringFor(this.member).upcoming(days),
      this.everydaySpending({ from: addDays(today, -USUAL_DAYS), to: addDays(today, -1) }),
      this.ratesOf(household).covering({ from: today, to: today }),
    ]);

    const one = acNumber === undefined ? null : accountIn({ accounts: all }, acNumber);
    const prospects = {
      today,
      days,
      accounts: one ? [one] : all,
      coming: comingOf(later, upcoming),
      everydaySpending,
    };
    return forecastOf(prospects, new Converter((one ?? household).currency, rates));
  }

  private async entriesIn(period: Period): Promise<Expense[]> {
    const entries: Expense[] = [];
    for await (const page of pagesOf(this.expensesOf(this.member.household), period, 'OLDEST'))
      entries.push(...page);
    return entries;
  }

  /** A payee that has a schedule is in the first line already. */
  private async everydaySpending(period: Period) {
    const { household } = this.member;
    const schedules = await this.recurringFor(this.member).list();
    const payees = await this.namerFor(household).ofWordings(
      schedules.map(({ remarks }) => remarks),
    );
    return this.spendingOf(household).everydaySpending(
      period,
      [...payees.values()].map(({ id }) => id),
    );
  }
}
