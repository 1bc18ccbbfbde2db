import { dateAt, type CalendarDate, type Currency } from '../values';

export interface Household {
  readonly id: string;
  readonly name: string;
  /** Reports and budgets are in this currency. */
  readonly currency: Currency;
  /** Decides what today is, and nothing else. */
  readonly timeZone: string;
  /** Whether an owner has let Outlay fetch exchange rates. */
  readonly fetchesRates: boolean;
}

/** A repository is made for one household, so no call on it can reach another. */
export type ForHousehold<T> = (household: Household) => T;

export function todayIn(household: Household, now: Date): CalendarDate {
  return dateAt(now, household.timeZone);
}
