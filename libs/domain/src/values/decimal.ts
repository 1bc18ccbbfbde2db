import { badInput } from '../errors';

declare const checked: unique symbol;

/** An exact number with no currency yet, as text: `-12.50`. */
export type Decimal = string & { readonly [checked]: 'Decimal' };

export function isDecimal(text: string): text is Decimal {
  return /^-?\d{1,40}(\.\d{1,40})?$/.test(text);
}

export function decimal(text: string, field = 'amount'): Decimal {
  if (!isDecimal(text)) throw badInput(field, 'Write a number such as 12 or 12.50.');
  return text;
}

/** `12.5` at two digits is 1250. Null when that would drop a digit other than zero. */
export function toUnits(number: Decimal, digits: number): bigint | null {
  const point = number.indexOf('.');
  if (point < 0) return BigInt(number + '0'.repeat(digits));
  const end = point + 1 + digits;
  for (let at = end; at < number.length; at++) if (number[at] !== '0') return null;
  return BigInt(number.slice(0, point) + number.slice(point + 1, end).padEnd(digits, '0'));
}

export function fromUnits(units: bigint, digits: number): Decimal {
  const figures = (units < 0n ? -units : units).toString().padStart(digits + 1, '0');
  const point = figures.length - digits;
  const fraction = digits > 0 ? `.${figures.slice(point)}` : '';
  return decimal(`${units < 0n ? '-' : ''}${figures.slice(0, point)}${fraction}`);
}

/** Divides by a positive number, and rounds a half away from zero. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  const half = dividend < 0n ? -divisor : divisor;
  return (dividend * 2n + half) / (divisor * 2n);
}

/** Negative when the first is less, as `sort` wants it. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const digits = Math.max(a.length, b.length);
  return Math.sign(Number((toUnits(a, digits) ?? 0n) - (toUnits(b, digits) ?? 0n)));
}
