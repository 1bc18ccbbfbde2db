import { decimal, fromUnits, toUnits } from '@outlay/domain';
import { z } from 'zod';

const DIGITS = 8;

const summary = z.object({
  file: z.string(),
  format: z.string(),
  transactions: z.number(),
  sum: z.string(),
  first: z.string(),
  last: z.string(),
  currency: z.string().nullable(),
  ambiguous: z.string().nullable(),
});

const row = z.object({
  date: z.string(),
  amount: z.string(),
  currency: z.string().optional(),
  account: z.string().optional(),
  remarksInclude: z.string().optional(),
});

const rule = z.object({
  file: z.string(),
  rule: z.string(),
  flags: z.array(z.string()).default([]),
  env: z.record(z.string(), z.string()).default({}),
  transactions: z.array(row).default([]),
  refusal: z.string().optional(),
});

/** A file is described by its totals, or row by row. */
export const expectations = z.array(z.union([summary, rule])).min(1);
export type Expectation = z.infer<typeof expectations>[number];

const report = z.object({
  format: z.string(),
  currency: z.string().nullable(),
  transactions: z.array(row.extend({ remarks: z.string() })),
});

/** What `outlay inspect --json` did. */
export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function differences({ status, stdout, stderr }: Outcome, expected: Expectation): string[] {
  if ('rule' in expected && expected.refusal !== undefined)
    return status === 1 && stderr.includes(expected.refusal)
      ? []
      : [`is not refused with “${expected.refusal}”`];
  if (status === 2 && 'ambiguous' in expected && expected.ambiguous !== null) return [];
  if (status !== 0) return [stderr.trim()];
  const read = report.parse(JSON.parse(stdout));
  const pairs = 'rule' in expected ? byRow(read, expected) : inSummary(read, expected);
  return Object.entries(pairs)
    .filter(([, [is, should]]) => is !== should)
    .map(([name, [is, should]]) => `${name} is ${String(is)}, not ${String(should)}`);
}

type Pairs = Record<string, readonly [is: unknown, should: unknown]>;

function inSummary(read: z.infer<typeof report>, expected: z.infer<typeof summary>): Pairs {
  const dates = read.transactions.map(({ date }) => date).sort();
  return {
    format: [read.format, expected.format],
    count: [dates.length, expected.transactions],
    sum: [total(read.transactions), total([{ amount: expected.sum }])],
    first: [dates[0], expected.first],
    last: [dates.at(-1), expected.last],
    currency: [read.currency, expected.currency],
  };
}

function byRow({ transactions }: z.infer<typeof report>, expected: z.infer<typeof rule>): Pairs {
  const pairs: Pairs = { count: [transactions.length, expected.transactions.length] };
  for (const [index, should] of expected.transactions.entries()) {
    const is = transactions[index];
    if (!is) continue;
    const name = `row ${index + 1}’s`;
    pairs[`${name} date`] = [is.date, should.date];
    pairs[`${name} amount`] = [total([is]), total([should])];
    pairs[`${name} currency`] = [is.currency, should.currency ?? is.currency];
    pairs[`${name} account`] = [is.account, should.account ?? is.account];
    if (!is.remarks.includes(should.remarksInclude ?? ''))
      pairs[`${name} text`] = [is.remarks, should.remarksInclude];
  }
  return pairs;
}

function total(rows: readonly { amount: string }[]): string {
  const units = rows.map(({ amount }) => toUnits(decimal(amount), DIGITS) ?? 0n);
  return fromUnits(
    units.reduce((sum, each) => sum + each, 0n),
    DIGITS,
  );
}
