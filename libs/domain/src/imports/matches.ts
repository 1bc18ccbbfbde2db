import type { Expense } from '../expenses';
import { groupBy, utcMidnight } from '../values';

/** `SAME_ENTRY`: it was typed, or posted by a recurring entry. `TRANSFER`: it is the other side. */
export const MATCH_KINDS = ['SAME_ENTRY', 'TRANSFER'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

export const MATCH_DAYS = 4;
const MAX_MATCHES = 2000;
/** The same day, then one before, one after, and so on outwards. */
const OFFSETS = Array.from(
  { length: MATCH_DAYS * 2 + 1 },
  (_, step) => (step % 2 ? -(step + 1) : step) / 2,
);

/** Pairs rows with entries of the same amount a few days apart: the nearest first, each once. */
export function closestPairs(
  kind: MatchKind,
  rows: readonly Expense[],
  entries: readonly Expense[],
): Map<Expense, Expense> {
  const pairs = new Map<Expense, Expense>();
  if (entries.length === 0) return pairs;
  const key = ({ amount }: Expense, isIncome: boolean) =>
    `${String(amount.minor)} ${amount.currency} ${String(isIncome)}`;
  const calendars = new Map(
    [...groupBy(entries, (entry) => key(entry, entry.isIncome))].map(([amount, alike]) => [
      amount,
      groupBy(alike, dayNumber),
    ]),
  );
  const hopeful = rows.flatMap((row) => {
    const calendar = calendars.get(key(row, row.isIncome === (kind === 'SAME_ENTRY')));
    return calendar && !row.amount.isZero ? { row, calendar, day: dayNumber(row) } : [];
  });
  const taken = new Set<Expense>();
  for (const offset of OFFSETS) {
    for (const { row, calendar, day } of hopeful) {
      if (taken.has(row) || pairs.size === MAX_MATCHES) continue;
      const entry = calendar
        .get(day + offset)
        ?.find(
          (each) =>
            !taken.has(each) && (each.acNumber === row.acNumber) === (kind === 'SAME_ENTRY'),
        );
      if (!entry) continue;
      pairs.set(row, entry);
      taken.add(row).add(entry);
    }
  }
  return pairs;
}

export function mayBecomeTransfer({ transferId, splits }: Expense): boolean {
  return transferId === null && splits.length === 0;
}

export function asSideOf(transferId: string, expense: Expense): Expense {
  return { ...expense, transferId, categoryId: null };
}

function dayNumber({ date }: Expense): number {
  return utcMidnight(date).getTime() / 86_400_000;
}
