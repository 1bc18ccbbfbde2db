import { data as iso4217 } from 'currency-codes';
import { badInput } from '../errors';

declare const checked: unique symbol;

/** An ISO 4217 code. */
export type Currency = string & { readonly [checked]: 'Currency' };

// A ledger outlives currencies. These left the standard's current list, or joined it lately.
const OTHER_DIGITS = { ANG: 2, BGN: 2, CUC: 2, HRK: 2, MRO: 2, SLL: 2, XCG: 2, ZWG: 2, ZWL: 2 };

const DIGITS = new Map<string, number>([
  ...Object.entries(OTHER_DIGITS),
  ...iso4217.map(({ code, digits }) => [code, digits] as const),
]);

export function isCurrency(code: string): code is Currency {
  return DIGITS.has(code);
}

export const CURRENCIES: readonly Currency[] = [...DIGITS.keys()].filter(isCurrency).sort();

export function currency(text: string, field = 'currency'): Currency {
  const code = text.trim().toUpperCase();
  if (!isCurrency(code)) throw badInput(field, 'Use a three-letter currency code, such as EUR.');
  return code;
}

export function digitsOf(code: Currency): number {
  return DIGITS.get(code) ?? 2;
}
