import type { Choice } from '@outlay/domain';
import { agreementOf, directionsByBalance, mostlyAgrees } from '../balances/running-balance';
import { decimalsOf, ONE, sizeOf } from '../cells/figures';
import type { Column } from './column';

/** One way to read a table's money: a signed `amount`, or `out` and `in`. */
export interface Money {
  readonly amount?: Column;
  readonly out?: Column;
  readonly in?: Column;
  readonly balance?: Column;
}

export function sidesOf(money: Money): Column[] {
  return [money.amount, money.out, money.in].flatMap((column) => column ?? []);
}

export function amountsOf({ amount, out, in: moneyIn }: Money): readonly (bigint | undefined)[] {
  const size = (column: Column | undefined, row: number) => sizeOf(column?.values[row] ?? 0n);
  return (
    amount?.values ??
    (out ?? moneyIn)?.cells.map((_, row) => size(moneyIn, row) - size(out, row)) ??
    []
  );
}

/** The share of the rows that it gives an amount. A zero counts half. */
export function coverage(money: Money): number {
  const sides = sidesOf(money);
  const shares = (sides[0]?.cells ?? []).map((_, row): number => {
    if (sides.some(({ figures }) => /[1-9]/.test(figures[row]?.digits ?? ''))) return 1;
    return sides.some(({ figures }) => figures[row]) ? 0.5 : 0;
  });
  return shares.reduce((sum, share) => sum + share, 0) / Math.max(1, shares.length);
}

/** How far a running balance follows these amounts. Rows may be missing from a true reading. */
export function agreement(money: Money, balance: Column | undefined): 'whole' | 'most' | 'none' {
  const amounts = amountsOf(money);
  const steps = (balance?.values ?? []).map((after, row) => ({
    amount: amounts[row],
    balance: after,
  }));
  // A fee that few rows have would agree with a balance that stands still.
  if (steps.filter(({ amount }) => amount).length * 2 <= steps.length) return 'none';
  const signed = agreementOf(steps);
  const moves = directionsByBalance(steps).filter((move, row) => move && amounts[row]).length;
  if (signed.checks > 0 && (signed.breaks.length === 0 || moves === steps.length - 1))
    return 'whole';
  return mostlyAgrees(signed) || moves * 2 > steps.length ? 'most' : 'none';
}

export function giveTheSame(a: Money, b: Money): boolean {
  const others = amountsOf(b);
  return amountsOf(a).every((amount, row) => sizeOf(amount ?? 0n) === sizeOf(others[row] ?? 0n));
}

/** No row has an amount in both. */
export function areExclusive(a: Column, b: Column): boolean {
  return a.values.every((value, row) => !value || !b.values[row]);
}

export function looksLikeIds({ filled }: Column): boolean {
  const isCounter =
    filled.length > 2 &&
    filled.every(
      (cell, at) =>
        at === 0 || (Math.abs(Number(cell) - Number(filled[at - 1])) === 1 && /^\d+$/.test(cell)),
    );
  const isFlag = filled.length > 1 && filled.every((cell) => cell.length === 1);
  return (
    isCounter ||
    isFlag ||
    filled.some((cell) => /^\d{16,}$/.test(cell)) ||
    filled.every((cell) => /^'?(\d{9,}|0\d+)$/.test(cell))
  );
}

/** Finer than any currency on a third of its rows, or written finely and never far from 1. */
export function looksLikeRates({ values, filled }: Column): boolean {
  const set = values.flatMap((value) => (value ? sizeOf(value) : []));
  if (set.length === 0) return false;
  if (set.filter((value) => decimalsOf(value) > 3).length * 3 >= set.length) return true;
  return areAllNearOne(set) && filled.some((cell) => /[.,]\d{4}/.test(cell));
}

export function areAllNearOne(values: readonly (bigint | undefined)[]): boolean {
  return values.every((value = ONE) => sizeOf(sizeOf(value) - ONE) * 2n <= ONE);
}

export function choiceOf(money: Money): Choice {
  const example = ({ filled }: Column) =>
    filled.find((cell) => /[1-9]/.test(cell)) ?? filled[0] ?? 'empty';
  const named = (column: Column) => `${column.label} (${example(column)})`;
  if (money.amount)
    return { label: named(money.amount), answers: { amountColumn: money.amount.number } };
  return {
    label: [money.out && `${named(money.out)} is out`, money.in && `${named(money.in)} is in`]
      .filter(Boolean)
      .join(', '),
    answers: { outColumn: money.out?.number, inColumn: money.in?.number },
  };
}
