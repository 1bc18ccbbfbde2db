import type { Converter } from '../rates';
import { groupBy } from '../values';
import type { NamedSum } from './report-repository';
import type { Breakdown } from './reports';

export const BREAKDOWN_LINES = 50;

export function breakdownOf(sums: readonly NamedSum[], converter: Converter): Breakdown {
  const lines = [...groupBy(sums, ({ id }) => id)]
    .map(([id, own]) => ({
      id,
      name: own[0]?.name ?? id,
      amount: converter.round(
        own.reduce(
          (sum, { amount, date, converted = 0n }) =>
            sum + converter.convert(amount, date) + converted,
          0n,
        ),
      ),
    }))
    .filter(({ amount }) => !amount.isZero)
    .sort((a, b) => Number(b.amount.minor - a.amount.minor) || a.name.localeCompare(b.name))
    .slice(0, BREAKDOWN_LINES);
  return { currency: converter.currency, missingRates: converter.missingRates, lines };
}
