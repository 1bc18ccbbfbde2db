import { signedAmount, type Expense } from '../expenses';
import type { Transaction } from '../statements';
import { folded, groupBy, unique, type CalendarDate } from '../values';

/** What tells one row of an account's statements from another. */
export interface RowTrace {
  readonly acNumber: string;
  readonly date: CalendarDate;
  /** Negative for money out. */
  readonly minorUnits: string;
  /** The letters and digits of the remarks, as the file had them. */
  readonly text: string;
  /** The bank's id, or else the balance after the row, or empty. */
  readonly mark: string;
  readonly format: string;
}

type Likeness = (row: RowTrace, known: RowTrace) => boolean;

/** Past this many rows of one amount on one day, only exact likeness is looked for. */
const MOST_TO_COMPARE = 200;

export function traceOf(
  { reference, balanceAfter }: Transaction,
  draft: Expense,
  format: string,
): RowTrace {
  return {
    acNumber: draft.acNumber,
    date: draft.date,
    minorUnits: String(signedAmount(draft).minor),
    text: folded(draft.remarks)
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim(),
    mark: reference ? `#${reference.slice(0, 200)}` : balanceAfter ? `=${balanceAfter}` : '',
    format,
  };
}

/**
 * The rows of one account's file that were imported before. A duplicate always has the date and
 * the amount of a known row, and each known row accounts for one at most: so a second bus ticket
 * on one day is new, and so is another payment under a reused id.
 */
export function duplicatesAmong(
  rows: readonly RowTrace[],
  known: readonly RowTrace[],
): Set<RowTrace> {
  const duplicates = new Set<RowTrace>();
  let unclaimed = known;

  function claims(keyOf: (row: RowTrace) => string, isLike?: Likeness): Map<RowTrace, RowTrace> {
    const groups = groupBy(unclaimed, keyOf);
    const pairs = new Map<RowTrace, RowTrace>();
    for (const row of groups.size === 0 ? [] : rows) {
      const group = duplicates.has(row) ? [] : (groups.get(keyOf(row)) ?? []);
      const start = Math.max(0, group.length - MOST_TO_COMPARE);
      const at = group.slice(start).findLastIndex((other) => isLike?.(row, other) ?? true);
      for (const other of at < 0 ? [] : group.splice(start + at, 1)) pairs.set(row, other);
    }
    return pairs;
  }

  function accept(pairs: ReadonlyMap<RowTrace, RowTrace>): void {
    for (const row of pairs.keys()) duplicates.add(row);
    const claimed = new Set(pairs.values());
    unclaimed = unclaimed.filter((other) => !claimed.has(other));
  }

  const day = ({ date, minorUnits }: RowTrace) => `${date} ${minorUnits}`;
  const worded = (row: RowTrace) => `${day(row)} ${row.text}`;
  accept(claims((row) => `${worded(row)}|${row.mark}`));
  accept(claims(worded, (row, other) => !haveRivalMarks(row, other)));
  accept(claims(day, isReworded));
  const remarked = claims(worded);
  if (areMarksUnsteady([...remarked.keys()], rows)) accept(remarked);
  return duplicates;
}

function haveRivalMarks(a: RowTrace, b: RowTrace): boolean {
  return a.mark !== '' && a.format === b.format && a.mark[0] === b.mark[0];
}

/** A bank words a row afresh once it settles, and differently in each format. */
function isReworded(row: RowTrace, other: RowTrace): boolean {
  if (row.format === other.format && (row.mark === '' || row.mark !== other.mark)) return false;
  const [fewer = [], more = []] = [row, other]
    .map(({ text }) => text.split(' ').filter((word) => /\p{L}/u.test(word)))
    .sort((a, b) => a.length - b.length);
  const shared = fewer.filter((word) => more.includes(word)).length;
  return shared * 2 > fewer.length;
}

/**
 * Rows alike in all but their marks are a second ticket bought after the last download, or a bank
 * that numbers each download anew. The first can happen only to the odd row, at an end of the file.
 */
function areMarksUnsteady(alike: readonly RowTrace[], rows: readonly RowTrace[]): boolean {
  const [first] = alike;
  if (!first) return false;
  const isInside =
    rows.some(({ date }) => date < first.date) && rows.some(({ date }) => date > first.date);
  return (
    isInside ||
    unique(alike.map(({ date, minorUnits, text }) => `${date} ${minorUnits} ${text}`)).length > 1
  );
}
