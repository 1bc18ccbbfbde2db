import {
  currencyOf,
  decimal,
  fromUnits,
  listedRows,
  toUnits,
  type Decimal,
  type Statement,
} from '@outlay/domain';
import { z } from 'zod';

const DIGITS = 8;

const expectation = z.object({
  file: z.string(),
  format: z.string(),
  transactions: z.number(),
  sum: z.string(),
  first: z.string(),
  last: z.string(),
  currency: z.string().nullable(),
  ambiguous: z.string().nullable(),
});

export const expectations = z.array(expectation).min(1);

export function differences(statement: Statement, expected: z.infer<typeof expectation>): string[] {
  if (statement.questions.length > 0) {
    return expected.ambiguous === null
      ? statement.questions.map(({ text }) => `asks "${text}"`)
      : [];
  }
  const dates = listedRows(statement)
    .map(({ date }) => date)
    .sort();
  const pairs = {
    format: [statement.format, expected.format],
    count: [dates.length, expected.transactions],
    sum: [total(listedRows(statement).map(({ amount }) => amount)), total([decimal(expected.sum)])],
    first: [dates[0], expected.first],
    last: [dates.at(-1), expected.last],
    currency: [currencyOf(statement), expected.currency],
  };
  return Object.entries(pairs)
    .filter(([, [is, should]]) => is !== should)
    .map(([name, [is, should]]) => `${name} is ${String(is)}, not ${String(should)}`);
}

function total(amounts: readonly Decimal[]): Decimal {
  return fromUnits(
    amounts.reduce((sum, amount) => sum + (toUnits(amount, DIGITS) ?? 0n), 0n),
    DIGITS,
  );
}
