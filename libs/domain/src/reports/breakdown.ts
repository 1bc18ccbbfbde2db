import type { Converter } from '../rates';
import type { NamedSum } from './report-repository';
import type { Breakdown } from './reports';

export const BREAKDOWN_LINES = 50;

export function breakdownOf(sums: readonly NamedSum[], converter: Converter): Breakdown {
  const lines = sums
    .map(({ id, name, amount, date, converted }) => ({
      id,
      name,
      amount: converter.round(converter.convert(amount, date) + converted),
    }))
    .filter(({ amount }) => !amount.isZero)
    .sort((a, b) => Number(b.amount.minor - a.amount.minor) || a.name.localeCompare(b.name));
  return { currency: converter.currency, missingRates: converter.missingRates, lines };
}
