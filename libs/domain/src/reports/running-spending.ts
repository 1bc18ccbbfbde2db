import type { Converter } from '../rates';
import { addDays, daysBetween, groupBy, type Period } from '../values';
import type { RunningSpending, SpendingPoint } from './reports';

export function runningSpendingOf(
  daily: readonly SpendingPoint[],
  { from, to }: Period,
  converter: Converter,
): RunningSpending {
  const byDay = groupBy(daily, ({ date }) => date);
  let soFar = 0n;
  const points = Array.from({ length: daysBetween(from, to) + 1 }, (_, day) => {
    const date = addDays(from, day);
    for (const { amount } of byDay.get(date) ?? []) soFar += converter.convert(amount, date);
    return { date, amount: converter.round(soFar) };
  });
  return { currency: converter.currency, missingRates: converter.missingRates, points };
}
