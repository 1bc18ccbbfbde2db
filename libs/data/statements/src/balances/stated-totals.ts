import { unique, type DecimalMark, type Transaction } from '@outlay/domain';
import { decimalFrom, sizeOf, unitsIn, unitsOf } from '../cells/figures';
import type { StatedFigure } from './stated-figures';

export interface Proof {
  readonly addsUp: boolean;
  /** Why not, as a clause. */
  readonly difference?: string;
  /** The balances that it rests on, with a debt negative. Absent where their signs stay open. */
  readonly balances?: {
    readonly opening: bigint;
    readonly closing: bigint;
    readonly isDebt: boolean;
  };
}

/** Holds one account's rows against the figures around them. Undefined where those say nothing. */
export function proofOf(
  rows: readonly Transaction[],
  stated: readonly StatedFigure[],
  mark: DecimalMark,
): Proof | undefined {
  const amounts = rows.filter(({ isPending }) => !isPending).map(({ amount }) => unitsIn(amount));
  const sum = sumOf(amounts);
  const of = (kind: StatedFigure['kind']) =>
    stated.flatMap((each) => (each.kind === kind ? (unitsOf(each.figure, mark) ?? []) : []));
  const [openings, closings, balances, totals] = [
    of('opening'),
    of('closing'),
    of('balance'),
    of('total'),
  ];
  // Later ones may be carried from page to page, and would hide a page that is missing.
  const outer = [...balances.slice(0, 1), ...balances.slice(1).slice(-1)];
  const starts = openings.length > 0 ? [...openings.slice(0, 1), sumOf(unique(openings))] : outer;
  const ends = [...closings, ...outer];

  for (const start of starts) {
    for (const end of [...ends, ...totals]) {
      if (start === end && openings.length === 0 && outer[0] !== outer[1]) continue;
      const ways = [1n, -1n].filter((sign) => sign * start + sum === sign * end);
      const [sign] = ways;
      if (sign !== undefined && ways.length === 1 && ends.includes(end))
        return {
          addsUp: true,
          balances: { opening: sign * start, closing: sign * end, isDebt: sign < 0n },
        };
      // A word or a column, which we have not read, may give one of the two its sign.
      if ([start, -start].some((signed) => sizeOf(signed + sum) === sizeOf(end)))
        return { addsUp: true };
    }
  }
  const [opening] = openings;
  const closing = closings[0] ?? balances.at(-1);
  if (opening !== undefined && closing !== undefined) {
    const [from, to] = [decimalFrom(opening), decimalFrom(closing)];
    return {
      addsUp: false,
      difference: `they come to ${decimalFrom(sum)}, while its balance goes from ${from} to ${to}`,
    };
  }
  return byTotals(amounts, totals.map(sizeOf), ends.map(sizeOf));
}

/** One total for all, one for each direction, or one for each section. */
function byTotals(
  amounts: readonly bigint[],
  totals: readonly bigint[],
  ends: readonly bigint[],
): Proof | undefined {
  const sum = sumOf(amounts);
  const sides = [
    sumOf(amounts.filter((amount) => amount > 0n)),
    -sumOf(amounts.filter((amount) => amount < 0n)),
  ].filter(Boolean);
  const isWhole =
    (sum !== 0n && [...totals, ...ends].includes(sizeOf(sum))) ||
    (totals.length > 0 &&
      (sides.every((side) => totals.includes(side)) || sumOf(totals) === sumOf(sides)));
  if (isWhole) return { addsUp: true };
  const total = totals.at(-1);
  if (total === undefined || sides.some((side) => totals.includes(side))) return undefined;
  return {
    addsUp: false,
    difference: `they come to ${decimalFrom(sum)}, while its total is ${decimalFrom(total)}`,
  };
}

function sumOf(amounts: readonly bigint[]): bigint {
  return amounts.reduce((sum, amount) => sum + amount, 0n);
}
