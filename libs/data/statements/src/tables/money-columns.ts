import { badInput, type ColumnMapping, type Question } from '@outlay/domain';
import { currencyIn } from '../cells/currencies';
import { decimalMarkOf } from '../cells/decimal-mark';
import { sizeOf, unitsOf } from '../cells/figures';
import { best, type Column } from './column';
import { agreementOf, directionsByBalance, mostlyAgrees } from '../balances/running-balance';

/** One signed `amount`, or `out` and `in`. */
export interface MoneyColumns {
  readonly amount?: Column;
  readonly out?: Column;
  readonly in?: Column;
  readonly balance?: Column;
}

type Found = MoneyColumns & { readonly question?: Question };

export function moneyColumns(columns: readonly Column[], answers: ColumnMapping): Found {
  const figures = columns.filter((column) => column.holdsFigures);
  const balances = figures.filter((column) => column.says('balance'));
  const at = (number?: number) => columns.find((column) => column.number === number);
  const answered = {
    amount: at(answers.amountColumn),
    out: at(answers.outColumn),
    in: at(answers.inColumn),
  };
  if (answered.amount) return withBalance({ amount: answered.amount }, balances);
  if (answered.out ?? answered.in) return withBalance(answered, balances);
  const found = byHeadings(columns, balances) ?? byCells(figures, balances);
  if (found) return found;
  throw badInput('file', 'No column holds amounts. Check that this is a list of transactions.');
}

function byHeadings(columns: readonly Column[], balances: readonly Column[]): Found | undefined {
  const usable = columns.filter(
    (column) =>
      !column.says('balance', 'fee') &&
      (column.says('amount') || !column.says('number', 'id', 'card', 'date', 'type')) &&
      (column.figures.some(Boolean)
        ? !column.holdsDates && !column.holdsText
        : column.filled.length === 0),
  );
  const side = (own: 'out' | 'in', other: 'out' | 'in') =>
    best(
      usable.filter((column) => column.says(own) && !column.says(other)),
      rank,
    );
  const [out, moneyIn] = [side('out', 'in'), side('in', 'out')];
  const singles = usable.filter((column) =>
    column.says('out') === column.says('in')
      ? column.says('amount', 'out') || isOnlyACurrency(column)
      : false,
  );
  // Alone beside a balance and with both signs, a column is signed whatever its heading says.
  const lone = out && moneyIn ? undefined : (out ?? moneyIn);
  if (lone && balances.length > 0 && hasBothSigns(lone)) singles.push(lone);
  const candidates = [...singles.map((amount): MoneyColumns => ({ amount })), { out, in: moneyIn }]
    .filter((candidate) => coverage(candidate) > 0)
    .map((candidate) => withBalance(candidate, balances));
  return best(candidates, (candidate) => {
    const isPair = candidate.out && candidate.in;
    const lead = candidate.amount ?? candidate.out ?? candidate.in;
    const adds = candidate.balance && addsUp(candidate, candidate.balance);
    return coverage(candidate) * 10 + (adds ? 5 : 0) + (lead ? rank(lead) : 0) + (isPair ? 0.5 : 0);
  });
}

function hasBothSigns({ figures }: Column): boolean {
  return new Set(figures.flatMap((figure) => (figure ? figure.sign === -1 : []))).size === 2;
}

function isOnlyACurrency({ heading }: Column): boolean {
  return heading.length <= 3 && currencyIn(heading) !== undefined;
}

/** What the account was charged, before what the shop asked for. */
function rank(column: Column): number {
  if (column.says('billed')) return 2;
  if (column.says('foreign')) return -3;
  return currencyIn(column.heading) ? 1 : 0;
}

function byCells(figures: readonly Column[], named: readonly Column[]): Found | undefined {
  const plausible = figures.filter(
    (column) => !column.says('number', 'id', 'fee', 'balance') && !looksLikeIds(column),
  );
  const exact = plausible.filter((column) =>
    column.figures.some((f) => f && (f.sign ?? /\D/.test(f.digits))),
  );
  const pool = (exact.length > 0 ? exact : plausible).slice(0, 12);
  const pairs = plausible.slice(0, 12).flatMap((out, index): MoneyColumns[] => {
    const next = plausible[index + 1];
    return next && areExclusive(out, next) ? [{ out, in: next }] : [];
  });
  const candidates = [...pairs, ...pool.map((amount): MoneyColumns => ({ amount }))];
  const most = Math.max(...candidates.map(coverage));
  const full = candidates.filter((candidate) => coverage(candidate) >= most * 0.8);
  const others = (candidate: MoneyColumns) =>
    [...named, ...plausible].filter((column) => !Object.values(candidate).includes(column));
  const proven = full.flatMap((candidate) => {
    const balance = others(candidate).find((column) => addsUp(candidate, column));
    return balance ? { ...candidate, balance } : [];
  });
  const signed = full.filter(
    ({ amount }) => !amount || amount.figures.some((f) => f?.sign ?? f?.marked),
  );
  const [first, ...rivals] = [proven, signed, full].find((each) => each.length > 0) ?? [];
  if (!first || proven.length > 0) return first;
  const differing = rivals.filter(
    ({ amount }) => amount?.cells.join() !== first.amount?.cells.join(),
  );
  if (differing.length === 0) return { ...first, balance: named[0] };
  const choices = [first, ...differing].map(({ amount, out, in: moneyIn }) => ({
    label: [amount, out, moneyIn]
      .flatMap((c) => (c ? `${c.label} (${c.filled[0] ?? ''})` : []))
      .join(' and '),
    answers: amount
      ? { amountColumn: amount.number }
      : { outColumn: out?.number, inColumn: moneyIn?.number },
  }));
  return { ...first, question: { text: 'Which column holds the amount?', choices } };
}

function looksLikeIds({ filled }: Column): boolean {
  return filled.every((cell) => /^(\d{9,}|0\d+)$/.test(cell));
}

function areExclusive(a: Column, b: Column): boolean {
  const [left, right] = [valuesOf(a), valuesOf(b)];
  return (
    left.some(Boolean) && right.some(Boolean) && left.every((value, row) => !value || !right[row])
  );
}

function coverage({ amount, out, in: moneyIn }: MoneyColumns): number {
  const sides = [amount, out, moneyIn].flatMap((column) => column ?? []);
  const rows = sides[0]?.cells ?? [];
  const isSet = (row: number) =>
    sides.some(({ figures }) => /[1-9]/.test(figures[row]?.digits ?? ''));
  const isWritten = (row: number) => sides.some(({ figures }) => figures[row]);
  const total = rows.reduce((sum, _, row) => sum + (isSet(row) ? 1 : isWritten(row) ? 0.5 : 0), 0);
  return total / Math.max(1, rows.length);
}

function withBalance(money: MoneyColumns, balances: readonly Column[]): MoneyColumns {
  return {
    ...money,
    balance: balances.findLast((column) => addsUp(money, column)) ?? balances.at(-1),
  };
}

function valuesOf({ figures }: Column): (bigint | undefined)[] {
  const { mark } = decimalMarkOf(
    figures.flatMap((figure) => figure ?? []),
    {},
  );
  return figures.map((figure) => unitsOf(figure, mark));
}

function addsUp(money: MoneyColumns, balance: Column): boolean {
  const [amounts, outs, ins] = [money.amount, money.out, money.in].map(
    (column) => column && valuesOf(column),
  );
  const steps = valuesOf(balance).map((after, row) => ({
    amount: amounts ? amounts[row] : sizeOf(ins?.[row] ?? 0n) - sizeOf(outs?.[row] ?? 0n),
    balance: after,
  }));
  if (!steps.some(({ amount }) => amount)) return false;
  return (
    mostlyAgrees(agreementOf(steps)) ||
    directionsByBalance(steps).filter(Boolean).length * 2 > steps.length
  );
}
