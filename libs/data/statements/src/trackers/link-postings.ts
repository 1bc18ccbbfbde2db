import { daysBetween, groupBy, unique, type CalendarDate, type Transaction } from '@outlay/domain';
import { currencyNamed } from '../cells/currencies';
import { decimalFrom, sizeOf } from '../cells/figures';
import type { Posting } from './tracker';

/** As a counterpart: the export says that it is a transfer, but not to where. */
export const ANY_ACCOUNT = '*';

const TRANSFER_DAYS = 5;
const MOST_TO_COMPARE = 500;

export interface DatedPosting extends Posting {
  readonly line: number;
  readonly date: CalendarDate;
}

/** Pairs the sides of transfers, and gathers the parts of splits. */
export function linked(postings: readonly DatedPosting[]): Transaction[] {
  const transfers = transferKeys(postings);
  const groups: DatedPosting[][] = [];
  let open: DatedPosting[] = [];
  for (const posting of postings) {
    const transfer = posting.transfer ?? transfers.get(posting);
    if (transfer !== undefined) groups.push([{ ...posting, transfer, category: [] }]);
    else if (open[0] && continues(open, posting)) open.push(posting);
    else groups.push((open = [posting]));
    if (transfer !== undefined && posting.split?.isFirst) open = [];
  }
  return groups.flatMap(transactionOf);
}

function continues(parts: readonly DatedPosting[], next: DatedPosting): boolean {
  const [first] = parts;
  if (!first?.split || first.split.key !== next.split?.key || next.split.isFirst) return false;
  // Outlay's splits go one way. Money back within a purchase becomes an entry of its own.
  const isSameWay = parts.every(({ amount }) => amount * next.amount >= 0n);
  return (
    isSameWay && parts.length < 100 && first.account === next.account && first.date === next.date
  );
}

function transactionOf(parts: readonly DatedPosting[]): Transaction[] {
  const [first] = parts;
  if (!first) return [];
  const { line, date, account, remarks, category, transfer, expenseId } = first;
  const isSplit = parts.length > 1;
  const notes = [isSplit ? first.split?.title : '', ...parts.map(({ note }) => note)];
  return [
    {
      line,
      date,
      remarks,
      transfer,
      expenseId,
      reference: expenseId,
      account: account || undefined,
      amount: decimalFrom(parts.reduce((sum, { amount }) => sum + amount, 0n)),
      currency: currencyNamed(first.currency ?? ''),
      note: unique(notes.filter(Boolean)).join('\n'),
      tags: unique(parts.flatMap(({ tags = [] }) => tags)),
      category: isSplit ? undefined : category,
      parts: isSplit
        ? parts.map((part) => ({ category: part.category ?? [], amount: decimalFrom(part.amount) }))
        : undefined,
    },
  ];
}

function transferKeys(postings: readonly DatedPosting[]): Map<DatedPosting, string> {
  const accounts = new Set([ANY_ACCOUNT, ...postings.map(({ account }) => account)]);
  const sides = postings.filter(({ counterpart }) => counterpart && accounts.has(counterpart));
  const keys = new Map<DatedPosting, string>();
  const names = (a: Posting, b: Posting) =>
    a.counterpart === b.account || a.counterpart === ANY_ACCOUNT;
  const pair = (
    groups: Map<unknown, DatedPosting[]>,
    fits: (a: DatedPosting, b: DatedPosting) => boolean,
  ) => {
    for (const group of groups.values()) {
      const arriving = new Set(group.filter((side) => side.amount > 0n && !keys.has(side)));
      for (const out of group.filter((side) => side.amount < 0n && !keys.has(side))) {
        let tries = 0;
        for (const other of arriving) {
          if (tries++ === MOST_TO_COMPARE) break;
          if (
            other.account === out.account ||
            !names(out, other) ||
            !names(other, out) ||
            !fits(out, other)
          )
            continue;
          keys.set(out, `${out.line} ${other.line}`).set(other, `${out.line} ${other.line}`);
          arriving.delete(other);
          break;
        }
      }
    }
  };
  pair(
    groupBy(sides, ({ date, amount }) => `${date} ${sizeOf(amount)}`),
    () => true,
  );
  pair(
    groupBy(sides, ({ amount }) => sizeOf(amount)),
    (a, b) => Math.abs(daysBetween(a.date, b.date)) <= TRANSFER_DAYS,
  );
  pair(
    groupBy(sides, ({ date }) => date),
    (a, b) => a.currency !== b.currency,
  );
  return keys;
}
