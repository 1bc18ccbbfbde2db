import { expect, test } from 'vitest';
import { addDays, addMonths, Money } from '../values';
import { subscriptionsIn } from './finding';

const eur = (cents) => new Money(BigInt(cents), 'EUR');
const payee = { id: 'tunebox', name: 'Tunebox' };
const monthly = (amounts, shifts = [], day = '2025-06-14') =>
  amounts.map((cents, index) => [addDays(addMonths(day, index), shifts[index] ?? 0), cents]);
const everyDays = (days, amounts) =>
  amounts.map((cents, index) => [addDays('2025-06-14', days * index), cents]);
const same = (length, cents = 999) => Array.from({ length }, () => cents);

function find(rows, { knownUntil, schedules = [] } = {}) {
  const payments = rows
    .toSorted(([a], [b]) => b.localeCompare(a))
    .map(([date, cents]) => ({
      acNumber: '1',
      date,
      amount: eur(cents),
      categoryId: null,
      recurringId: null,
    }));
  const until = new Map([['1', knownUntil ?? payments[0].date]]);
  return subscriptionsIn({ payee, isIncome: false, payments }, { schedules, knownUntil: until });
}
const rhythms = (rows) => find(rows).map(({ every, unit }) => `${every} ${unit}`);

test.for([
  ['shifting days', monthly(same(6), [0, 2, -1, 3, 0, 1]), ['1 MONTH']],
  ['a month left out', monthly(same(7)).toSpliced(3, 1), ['1 MONTH']],
  ['a bill that varies', monthly([8100, 9400, 12_000, 13_100, 9900, 7600]), ['1 MONTH']],
  ['every week', everyDays(7, same(5)), ['1 WEEK']],
  ['every two weeks', everyDays(14, same(9)), ['2 WEEK']],
  ['every four weeks', everyDays(28, same(8)), ['4 WEEK']],
  ['every quarter', everyDays(91, same(3)), ['3 MONTH']],
  ['every year', everyDays(365, [4900, 5200]), ['1 YEAR']],
  [
    'twice a month',
    [...monthly(same(9)), ...monthly(same(9), [], '2025-06-30')],
    ['1 MONTH', '1 MONTH'],
  ],
  [
    'two from one payee',
    [...monthly(same(5, 299)), ...monthly(same(5, 1099), [], '2025-06-20')],
    ['1 MONTH', '1 MONTH'],
  ],
  ['two payments', monthly(same(2)), []],
  ['the Saturday shop', everyDays(7, [4210, 6388, 3877, 7150, 5530, 4902, 8811]), []],
  [
    'one price on odd days',
    [0, 1, 3, 10, 11, 19, 40, 42, 55].map((day) => [addDays('2025-06-14', day), 350]),
    [],
  ],
])('%s', ([, rows, expected]) => {
  expect(rhythms(rows)).toEqual(expected);
});

test('a membership is found among the shopping at the same payee', () => {
  const shopping = [3, 9, 26, 41, 48, 77, 80, 101].map((day) => [
    addDays('2025-06-14', day),
    600 + day * 37,
  ]);
  expect(find([...monthly(same(5, 899)), ...shopping])).toMatchObject([{ amount: eur(899) }]);
});

test('it has its latest price, the one before, and the usual day', () => {
  expect(find(monthly([999, 999, 999, 1199], [0, 0, 0, 3]))).toMatchObject([
    { amount: eur(1199), previousAmount: eur(999), yearly: eur(14_388), nextDate: '2025-10-14' },
  ]);
});

test('a charge is overdue once later entries have come, and in time it has ended', () => {
  const on = (knownUntil) =>
    find(monthly(same(4)), { knownUntil }).map(({ isOverdue }) => isOverdue);
  expect(['2025-10-16', '2025-10-25', '2025-12-20'].map(on)).toEqual([[false], [true], []]);
});
