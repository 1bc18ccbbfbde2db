import type { Entry } from '../entries';
import type { Timed } from '../timing';

/** Answers are in one plain form, so that two trackers' can be compared. */
export interface Reader {
  /** The count of all that match, and the dates of one page of 50. */
  page(pageNumber: number, search?: string): Promise<Timed<unknown>>;
  /** Each account's, in cents. */
  balances(): Promise<Timed<unknown>>;
  /** The year's spending, then "month category cents" for each cell, sorted. */
  year(year: number): Promise<Timed<unknown>>;
}

export interface Tracker extends Reader {
  save(entry: Entry): Promise<Timed<unknown>>;
  addAccount(name: string): Promise<unknown>;
  /** How many were added. */
  import(account: string, rows: readonly Entry[]): Promise<Timed<unknown>>;
}

export function cents(amount: string): number {
  return Math.round(Number(amount) * 100);
}
