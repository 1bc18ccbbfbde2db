import { calendarDate, decimal, fromUnits } from '@outlay/domain';
import { eur, money } from '@outlay/fakes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Format } from './format';

const inLocale = (locale: string) => new Format(locale, 'UTC');

test.for([
  ['en-GB', '1,234.56', '1234.56'],
  ['en-GB', '1.234,56', '1234.56'],
  ['de-DE', '1.234,56', '1234.56'],
  ['de-DE', '1,234.56', '1234.56'],
  ['fr-FR', '1\u202f234,56', '1234.56'],
  ['de-CH', '1’234.56', '1234.56'],
  ['en-IN', '12,34,567.50', '1234567.50'],
  ['ja-JP', '１２００', '1200'],
  ['en-GB', '1,234', '1234'],
  ['de-DE', '1,234', '1.234'],
  ['de-DE', '1.234', '1234'],
  ['de-DE', '0.123', '0.123'],
  ['de-DE', '12.50', '12.50'],
  ['fr-FR', '1.234', '1.234'],
  ['en-GB', '.5', '0.5'],
  ['en-GB', '€ 12', '12'],
  ['en-GB', '-12', '-12'],
  ['en-GB', '12+3.50', '15.50'],
  ['en-GB', '0.10 + 0.20', '0.30'],
  ['de-DE', '20 − 3*1,10', '16.70'],
  ['en-GB', '999,999,999,999,999.99', '999999999999999.99'],
])('in %s, %s is %s', ([locale, typed, amount]) => {
  expect(inLocale(locale).parse(typed, 'amount')).toBe(amount);
});

test.for(['', ' ', 'ten', '1e3', '12+', '1..2', '1,2,3', '1 2', '--1', '1/3', '9'.repeat(41)])(
  '"%s" is refused at its field, and not guessed at',
  (typed) => {
    expect(() => inLocale('en-GB').parse(typed, 'balance')).toThrow(
      expect.objectContaining({ code: 'BAD_USER_INPUT', field: 'balance' }),
    );
  },
);

test('what a field is filled with reads back as the same number, in any locale', () => {
  const formats = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'es-ES', 'ar-EG'].map(inLocale);
  const units = fc.bigInt({ min: -(10n ** 18n), max: 10n ** 18n });
  fc.assert(
    fc.property(fc.constantFrom(...formats), units, fc.nat(4), (format, minor, digits) => {
      const number = fromUnits(minor, digits);
      expect(format.parse(format.editable(number), 'amount')).toBe(number);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('money keeps digits that a float would lose', () => {
  expect(inLocale('en-GB').money(eur('9999999999999999.99'))).toBe('€9,999,999,999,999,999.99');
});

test('money has the digits of its currency', () => {
  expect(inLocale('en-US').money(money('1200', 'JPY'))).toBe('¥1,200');
  expect(inLocale('en-US').money(money('1.250', 'KWD'))).toBe('KWD\u00a01.250');
  expect(inLocale('de-DE').editable(decimal('1234.50'))).toBe('1234,50');
});

test('no time zone moves a date', () => {
  for (const zone of ['Pacific/Pago_Pago', 'Pacific/Kiritimati']) {
    expect(new Format('en-GB', zone).date(calendarDate('2026-03-01'))).toBe('1 Mar 2026');
  }
});
