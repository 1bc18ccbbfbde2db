import type { Description } from '../activity';
import { signedAmount, type ChartOfAccounts } from '../expenses';
import type { ForHousehold } from '../households';
import type { ForMember } from '../members';
import type { CalendarDate, Currency, Decimal, Money } from '../values';
import { dueDates, type Schedule, type ScheduleUnit } from './schedule';

export interface RecurringEntry extends Schedule {
  readonly id: string;
  readonly acNumber: string;
  readonly remarks: string;
  readonly amount: Money;
  readonly currency: Currency;
  readonly isIncome: boolean;
  readonly categoryId: string | null;
  /** Nothing on or before this day is posted again, whatever happens to the schedule. */
  readonly lastPosted: CalendarDate | null;
}

export interface RecurringInput {
  /** Left out, it is a new one. */
  readonly id?: string;
  readonly acNumber: string;
  readonly remarks: string;
  readonly amount: Decimal;
  readonly isIncome?: boolean;
  readonly categoryId?: string | null;
  readonly every: number;
  readonly unit: ScheduleUnit;
  readonly start: CalendarDate;
  readonly end?: CalendarDate | null;
  /** A repeat changes what the first try made, and makes no other. */
  readonly idempotencyKey?: string;
}

export interface UpcomingEntry {
  readonly date: CalendarDate;
  readonly entry: RecurringEntry;
}

export interface Recurring {
  list(): Promise<readonly RecurringEntry[]>;
  /** What falls due in the next days, soonest first. */
  upcoming(days: number): Promise<readonly UpcomingEntry[]>;
  /** Posts at once what is already due. */
  save(input: RecurringInput): Promise<RecurringEntry>;
  /** What it has posted stays. */
  delete(id: string): Promise<void>;
}

export interface RecurringRepository {
  /** Without those whose account is in the bin. */
  list(): Promise<RecurringEntry[]>;
  /** A sample entry that is saved again is the member's own from then on. */
  save(entry: RecurringEntry): Promise<void>;
  markPosted(id: string, date: CalendarDate | null): Promise<void>;
  remove(id: string): Promise<void>;
}

/** Posts one household's entries that are due, each exactly once. */
export interface RecurringWorker {
  postDue(): Promise<void>;
}

/** Null once it has ended. */
export function nextDue(entry: RecurringEntry): CalendarDate | null {
  return dueDates(entry, entry.lastPosted).next().value ?? null;
}

export function describeRecurring(entry: RecurringEntry, chart: ChartOfAccounts): Description {
  return {
    subject: 'recurring entry',
    title: entry.remarks,
    fields: {
      remarks: entry.remarks,
      amount: signedAmount(entry).toString(),
      account: chart.accounts.find(({ acNumber }) => acNumber === entry.acNumber)?.nickName,
      category: chart.categories.find(({ id }) => id === entry.categoryId)?.name,
      every: `${String(entry.every)} ${entry.unit.toLowerCase()}${entry.every === 1 ? '' : 's'}`,
      start: entry.start,
      end: entry.end,
    },
  };
}

declare module '@outlay/di' {
  interface Ports {
    recurring: Recurring;
    recurringFor: ForMember<Recurring>;
    recurringRepositoryFor: ForHousehold<RecurringRepository>;
    recurringWorkerFor: ForHousehold<RecurringWorker>;
  }
}
