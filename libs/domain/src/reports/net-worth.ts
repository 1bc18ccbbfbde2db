import type { Converter } from '../rates';
import { endOfMonth, groupBy, Money, monthsIn, type Period } from '../values';
import type { Movement } from './report-repository';
import type { NetWorth } from './reports';

export function netWorthOf(
  movements: readonly Movement[],
  period: Period,
  converter: Converter,
): NetWorth {
  const byCurrency = [...groupBy(movements, ({ amount }) => amount.currency)];
  const points = monthsIn(period).map((month) => {
    const date = endOfMonth(month) < period.to ? endOfMonth(month) : period.to;
    const worth = byCurrency.reduce((sum, [currency, moves]) => {
      const soFar = moves.filter((move) => move.month === null || move.month <= month);
      const held = Money.sum(
        soFar.map(({ amount }) => amount),
        currency,
      );
      return sum + converter.convert(held, date);
    }, 0n);
    return { date, amount: converter.round(worth) };
  });
  return { currency: converter.currency, missingRates: converter.missingRates, points };
}
