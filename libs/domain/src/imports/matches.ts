import type { Account } from '../accounts';
import { takesCategory, type Expense } from '../expenses';
import {
  bestPairs,
  DAYS_APART,
  matchEntered,
  matchTransfer,
  mayTakeOver,
  paymentOf,
  type Pair,
} from '../matching';

/** `SAME_ENTRY`: the ledger has this payment already. `TRANSFER`: it has the other side. */
export const MATCH_KINDS = ['SAME_ENTRY', 'TRANSFER'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

export type EntryPair = Pair<Expense, Expense>;

/**
 * Pairs the bank's rows with entries that were typed or scheduled. `wordings` has how the bank put a
 * schedule's last payment, which is seldom what the member calls it.
 */
export function sameEntryPairs(
  rows: readonly Expense[],
  entries: readonly Expense[],
  wordings: ReadonlyMap<string, string> = new Map(),
  days: number = DAYS_APART.entered,
): EntryPair[] {
  if (rows.length === 0 || entries.length === 0) return [];
  const worded = (entry: Expense) => ({
    lastWording: { text: wordings.get(entry.recurringId ?? '') ?? '' },
    ...paymentOf(entry),
  });
  return bestPairs(rows.map(paymentOf), entries.map(worded), {
    days,
    keyOf: ({ expense }) => expense.acNumber,
    match: (row, entry) => {
      const verdict = matchEntered(row, entry);
      return verdict && mayTakeOver(entry.expense, row.expense) ? verdict : null;
    },
  }).map(ofEntries);
}

export function transferPairs(
  rows: readonly Expense[],
  entries: readonly Expense[],
  accounts: readonly Account[],
): EntryPair[] {
  if (entries.length === 0) return [];
  const names = new Map(accounts.map(({ acNumber, nickName }) => [acNumber, nickName]));
  const sides = new Map(
    [...rows, ...entries].map((entry) => [
      entry,
      { accountName: names.get(entry.acNumber) ?? '', ...paymentOf(entry) },
    ]),
  );
  const sidesOf = (list: readonly Expense[]) => list.flatMap((entry) => sides.get(entry) ?? []);
  return bestPairs(sidesOf(rows), sidesOf(entries), {
    days: DAYS_APART.transfer,
    keyOf: ({ expense }) => expense.amount.minor,
    match: (a, b) =>
      a.expense.acNumber !== b.expense.acNumber && a.expense.currency === b.expense.currency
        ? matchTransfer(a, b)
        : null,
  }).map(ofEntries);
}

function ofEntries({
  row,
  other,
  verdict,
}: Pair<{ expense: Expense }, { expense: Expense }>): EntryPair {
  return { row: row.expense, other: other.expense, verdict };
}

export function mayBecomeTransfer(expense: Expense): boolean {
  return takesCategory(expense);
}

export function asSideOf(transferId: string, expense: Expense): Expense {
  return { ...expense, transferId, categoryId: null };
}
