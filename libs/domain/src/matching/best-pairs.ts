import { groupBy } from '../values';
import type { Payment, Verdict } from './matcher';

export interface Pair<A, B> {
  readonly row: A;
  readonly other: B;
  readonly verdict: Verdict;
}

export interface Pairing<A, B> {
  readonly days: number;
  readonly match: (row: A, other: B) => Verdict | null;
  /** Only payments with the same key are compared. */
  readonly keyOf?: (payment: A | B) => unknown;
}

/** Bounds on the work for a file with thousands of like rows on one day. */
const MOST_ON_A_DAY = 100;
const LONGEST_CHAIN = 500;

/** Pairs each row with one other at most: surer verdicts first, then exact amounts, then near days. */
export function bestPairs<A extends Payment, B extends Payment>(
  rows: readonly A[],
  others: readonly B[],
  pairing: Pairing<A, B>,
): Pair<A, B>[] {
  const tiers = groupBy(allPairs(rows, others, pairing), tierOf);
  const taken = new Set<Payment>();
  return [...tiers.keys()].sort().flatMap((tier) => {
    const free = (tiers.get(tier) ?? []).filter(
      ({ row, other }) => !taken.has(row) && !taken.has(other),
    );
    const chosen = mostOf(free.sort((a, b) => distanceOf(a) - distanceOf(b)));
    // An entry can be both a row and an other, as when one file has both sides of a transfer.
    return chosen.filter(
      ({ row, other }) => !taken.has(row) && !taken.has(other) && taken.add(row).add(other),
    );
  });
}

function* allPairs<A extends Payment, B extends Payment>(
  rows: readonly A[],
  others: readonly B[],
  { days, match, keyOf = () => '' }: Pairing<A, B>,
): Generator<Pair<A, B>> {
  const calendars = new Map(
    [...groupBy(others, keyOf)].map(([key, alike]) => [key, groupBy(alike, ({ day }) => day)]),
  );
  for (const row of others.length === 0 ? [] : rows) {
    const calendar = calendars.get(keyOf(row));
    for (let day = row.day - days; calendar && day <= row.day + days; day++) {
      for (const other of calendar.get(day)?.slice(0, MOST_ON_A_DAY) ?? []) {
        const verdict = match(row, other);
        if (verdict) yield { row, other, verdict };
      }
    }
  }
}

function tierOf({ row, other, verdict }: Pair<Payment, Payment>): number {
  const isExact = row.minor === other.minor || row.minor === -other.minor;
  return { SURE: 0, LIKELY: 2, POSSIBLE: 4 }[verdict] + (isExact ? 0 : 1);
}

function distanceOf({ row, other }: Pair<Payment, Payment>): number {
  return Math.abs(row.day - other.day);
}

/**
 * The nearest first. A row that is left over then asks another to move along, because a daily fare
 * that the bank books two days late would otherwise leave both ends of the run unpaired.
 */
function mostOf<A, B>(pairs: readonly Pair<A, B>[]): Pair<A, B>[] {
  const byOther = new Map<B, Pair<A, B>>();
  const choices = groupBy(pairs, ({ row }) => row);
  const waiting = new Set(choices.keys());
  for (const pair of pairs) {
    if (!byOther.has(pair.other) && waiting.delete(pair.row)) byOther.set(pair.other, pair);
  }
  const asked = new Set<B>();
  const place = (row: A, depth: number): boolean =>
    depth < LONGEST_CHAIN &&
    (choices.get(row) ?? []).some((pair) => {
      if (asked.has(pair.other)) return false;
      asked.add(pair.other);
      const holder = byOther.get(pair.other);
      if (holder && !place(holder.row, depth + 1)) return false;
      byOther.set(pair.other, pair);
      return true;
    });
  for (const row of waiting) if (place(row, 0)) asked.clear();
  return [...byOther.values()];
}
