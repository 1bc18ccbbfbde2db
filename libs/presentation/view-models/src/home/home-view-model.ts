import {
  addMonths,
  agrees,
  monthOf,
  type Accounts,
  type Agreement,
  type BudgetMonth,
  type Budgets,
  type CashFlow,
  type Changes,
  type Expense,
  type Expenses,
  type Forecasts,
  type Reconciliation,
  type Recurring,
  type Reports,
  type ReviewQueue,
  type RunningSpending,
  type Shortfall,
  type UpcomingEntry,
} from '@outlay/domain';
import { DAYS_AHEAD } from '../recurring/recurring-view-model';
import { LiveViewModel } from '../state';
import type { HouseholdCalendar } from '../workspace';

const LINES_SHOWN = 6;
const DAYS_WATCHED = 90;

/** This month at a glance. */
export interface Glance {
  readonly hasAccounts: boolean;
  readonly cashFlow: CashFlow;
  readonly thisMonth: RunningSpending;
  readonly lastMonth: RunningSpending;
  readonly budget: BudgetMonth;
  readonly latest: readonly Expense[];
  readonly upcoming: readonly UpcomingEntry[];
  readonly shortfalls: readonly Shortfall[];
  readonly disagreements: readonly Agreement[];
  readonly toReview: number;
}

export class HomeViewModel extends LiveViewModel<Glance> {
  static readonly inject = [
    'accounts',
    'reports',
    'budgets',
    'expenses',
    'recurring',
    'forecasts',
    'reconciliation',
    'reviewQueue',
    'householdCalendar',
    'changes',
  ] as const;

  constructor(
    private readonly accounts: Accounts,
    private readonly reports: Reports,
    private readonly budgets: Budgets,
    private readonly expenses: Expenses,
    private readonly recurring: Recurring,
    private readonly forecasts: Forecasts,
    private readonly reconciliation: Reconciliation,
    private readonly queue: ReviewQueue,
    private readonly calendar: HouseholdCalendar,
    changes: Changes,
  ) {
    super(changes);
  }

  protected load(): Promise<Glance> {
    return this.calendar.withThisMonth(async (month) => {
      const [
        accounts,
        cashFlow,
        thisMonth,
        lastMonth,
        budget,
        latest,
        upcoming,
        { shortfalls },
        agreements,
        toReview,
      ] = await Promise.all([
        this.accounts.list(),
        this.reports.cashFlow(monthOf(month)),
        this.reports.runningSpending(monthOf(month)),
        this.reports.runningSpending(monthOf(addMonths(month, -1))),
        this.budgets.month(month),
        this.expenses.list({ first: LINES_SHOWN }),
        this.recurring.upcoming(DAYS_AHEAD),
        this.forecasts.get({ days: DAYS_WATCHED }),
        this.reconciliation.agreements(),
        this.queue.count(),
      ]);
      return {
        hasAccounts: accounts.length > 0,
        cashFlow,
        thisMonth,
        lastMonth,
        budget,
        latest,
        upcoming: upcoming.slice(0, LINES_SHOWN),
        shortfalls,
        disagreements: agreements.filter((each) => !agrees(each)),
        toReview,
      };
    });
  }

  protected override isEmpty({ hasAccounts }: Glance): boolean {
    return !hasAccounts;
  }
}

declare module '@outlay/di' {
  interface Ports {
    homeViewModel: HomeViewModel;
  }
}
