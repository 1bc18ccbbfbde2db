import type { CategoryKind } from '../categories';
import { badInput } from '../errors';
import type { ForMember } from '../members';
import type { MissingRate } from '../rates';
import {
  checkedPeriod,
  daysBetween,
  monthsBetween,
  type CalendarDate,
  type Currency,
  type Money,
  type Period,
} from '../values';

const MAX_REPORT_YEARS = 200;

/** Figures in the household's currency. They are complete only when no rate is missing. */
export interface Converted {
  readonly currency: Currency;
  readonly missingRates: readonly MissingRate[];
}

/** Without transfers. A refund lowers spending, and is not income. */
export interface Summary extends Converted {
  readonly income: Money;
  readonly spending: Money;
}

export interface CategoryTotal {
  /** Null for what has no category. */
  readonly categoryId: string | null;
  readonly kind: CategoryKind;
  readonly amount: Money;
}

export interface MonthTotal {
  readonly month: CalendarDate;
  readonly income: Money;
  readonly spending: Money;
  /** As in `CashFlow`. */
  readonly categories: readonly CategoryTotal[];
}

export interface CashFlow extends Summary {
  /** Largest first. A parent's amount includes its children's, which are listed too. */
  readonly categories: readonly CategoryTotal[];
  /** Every month of the period, oldest first. */
  readonly months: readonly MonthTotal[];
}

export interface NetWorthPoint {
  readonly date: CalendarDate;
  readonly amount: Money;
}

export interface NetWorth extends Converted {
  /** At the end of each month, and of the period, at that day's rates. */
  readonly points: readonly NetWorthPoint[];
}

export interface SpendingPoint {
  readonly date: CalendarDate;
  readonly amount: Money;
}

export interface RunningSpending extends Converted {
  /** For each day, the spending from the start of the period to the end of that day. */
  readonly points: readonly SpendingPoint[];
}

export const BREAKDOWNS = ['PAYEE', 'TAG'] as const;
export type BreakdownBy = (typeof BREAKDOWNS)[number];

export interface BreakdownLine {
  /** A payee's id, or a tag. */
  readonly id: string;
  readonly name: string;
  readonly amount: Money;
}

export interface Breakdown extends Converted {
  /** The 50 largest. An entry with two tags counts under each. */
  readonly lines: readonly BreakdownLine[];
}

export interface Reports {
  /** Spending less refunds. */
  spendingBy(by: BreakdownBy, period: Period): Promise<Breakdown>;
  summary(period: Period): Promise<Summary>;
  cashFlow(period: Period): Promise<CashFlow>;
  netWorth(period: Period): Promise<NetWorth>;
  runningSpending(period: Period): Promise<RunningSpending>;
}

/** For reports that have a row for each month. */
export function monthlyPeriod(period: Period): Period {
  if (monthsBetween(period.from, period.to) > MAX_REPORT_YEARS * 12) {
    throw badInput('from', `Choose a period of at most ${String(MAX_REPORT_YEARS)} years.`);
  }
  return checkedPeriod(period);
}

/** For reports that have a row for each day. */
export function dailyPeriod(period: Period): Period {
  if (daysBetween(period.from, period.to) >= 366)
    throw badInput('from', 'Choose a period of at most a year.');
  return checkedPeriod(period);
}

declare module '@outlay/di' {
  interface Ports {
    reports: Reports;
    reportsFor: ForMember<Reports>;
  }
}
