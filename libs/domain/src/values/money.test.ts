import fc from 'fast-check';
import { expect, test } from 'vitest';
import { divideRounded, Money } from '.';

const seeded = { seed: 1, numRuns: 300 };
const anyMoney = fc
  .tuple(fc.bigInt(-(10n ** 24n), 10n ** 24n), fc.constantFrom('JPY', 'EUR', 'KWD', 'CLF'))
  .map(([minor, code]) => new Money(minor, code));

test('an amount is written with its currency’s digits', () => {
  expect([Money.of('1200', 'JPY'), Money.of('1.5', 'KWD'), Money.of('-0.050', 'EUR')].join()).toBe(
    '1200 JPY,1.500 KWD,-0.05 EUR',
  );
});

test('more digits than the currency has is an error that says what to write', () => {
  expect(() => Money.of('1200.50', 'JPY')).toThrow('JPY has no decimals: write 1200, not 1200.50.');
});

test('currencies do not add up without a rate', () => {
  expect(() => Money.of('1', 'EUR').plus(Money.of('1', 'USD'))).toThrow('without a rate');
});

test('any amount survives being written and read', () => {
  fc.assert(
    fc.property(anyMoney, (money) => Money.of(money.toDecimal(), money.currency).equals(money)),
    seeded,
  );
});

test('equal parts add up, and differ by at most one minor unit', () => {
  fc.assert(
    fc.property(anyMoney, fc.integer({ min: 1, max: 100 }), (money, count) => {
      const parts = money.divide(count);
      return (
        Money.sum(parts, money.currency).equals(money) &&
        parts[0].minus(parts.at(-1)).abs().minor <= 1n
      );
    }),
    seeded,
  );
});

test('a half rounds away from zero', () => {
  expect([14n, 15n, -14n, -15n].map((tenths) => divideRounded(tenths, 10n))).toEqual([
    1n,
    2n,
    -1n,
    -2n,
  ]);
});
