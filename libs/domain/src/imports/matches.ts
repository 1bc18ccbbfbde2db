import { signedAmount, type Expense } from '../expenses';
import { daysBetween, groupBy } from '../values';

/** `SAME_ENTRY`: it was typed, or posted by a recurring entry. `TRANSFER`: it is the other side. */
export const MATCH_KINDS = ['SAME_ENTRY', 'TRANSFER'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

export const MATCH_DAYS = 4;
const MAX_MATCHES = 2000;
const MOST_TO_COMPARE = 100_000;

/** Pairs rows with entries of the same amount a few days apart: the nearest first, each once. */
export function closestPairs(
  kind: MatchKind,
  rows: readonly Expense[],
  entries: readonly Expense[],
): Map<Expense, Expense> {
  const wanted = (row: Expense) =>
    kind === 'TRANSFER' ? signedAmount(row).negated() : signedAmount(row);
  const byAmount = groupBy(entries, (entry) => signedAmount(entry).toString());
  const options: { row: Expense; entry: Expense; days: number }[] = [];
  for (const row of byAmount.size === 0 ? [] : rows) {
    for (const entry of row.amount.isZero ? [] : (byAmount.get(wanted(row).toString()) ?? [])) {
      if ((entry.acNumber === row.acNumber) !== (kind === 'SAME_ENTRY')) continue;
      const days = Math.abs(daysBetween(row.date, entry.date));
      if (days <= MATCH_DAYS) options.push({ row, entry, days });
    }
    if (options.length > MOST_TO_COMPARE) break;
  }
  const pairs = new Map<Expense, Expense>();
  const taken = new Set<Expense>();
  for (const { row, entry } of options.sort((a, b) => a.days - b.days)) {
    if (taken.has(row) || taken.has(entry) || pairs.size === MAX_MATCHES) continue;
    pairs.set(row, entry);
    taken.add(row).add(entry);
  }
  return pairs;
}

export function mayBecomeTransfer({ transferId, splits }: Expense): boolean {
  return transferId === null && splits.length === 0;
}

export function asSideOf(transferId: string, expense: Expense): Expense {
  return { ...expense, transferId, categoryId: null };
}
