import { expect, test } from 'vitest';
import { Money } from '../values';
import { periodBefore } from './comparing';
import { moneyFlowOf } from './money-flow';

const eur = (cents) => new Money(BigInt(cents), 'EUR');

test('money flows from the smallest income categories and net refunds to the largest spending ones', () => {
  const categories = [
    { id: 'salary', parentId: 'income' },
    { id: 'groceries', parentId: 'food' },
  ];
  const totals = [
    ['income', 'INCOME', 110],
    ['salary', 'INCOME', 100],
    ['food', 'SPENDING', 70],
    ['groceries', 'SPENDING', 50],
    ['clothes', 'SPENDING', -5],
  ].map(([categoryId, kind, cents]) => ({ categoryId, kind, amount: eur(cents) }));
  const cashFlow = { currency: 'EUR', income: eur(110), spending: eur(65), categories: totals };

  const { sources, uses, surplus } = moneyFlowOf(cashFlow, categories);

  const figures = (side) =>
    Object.fromEntries(side.map((each) => [each.categoryId, each.amount.minor]));
  expect(figures(sources)).toEqual({ income: 10n, salary: 100n, clothes: 5n });
  expect(figures(uses)).toEqual({ food: 70n });
  expect(surplus).toEqual(eur(45));
});

test.for([
  ['2026-03-01', '2026-03-31', '2026-02-01', '2026-02-28'],
  ['2026-01-01', '2026-12-31', '2025-01-01', '2025-12-31'],
  ['2026-03-10', '2026-03-16', '2026-03-03', '2026-03-09'],
])('before %s to %s comes %s to %s', ([from, to, ...before]) => {
  expect(Object.values(periodBefore({ from, to }))).toEqual(before);
});
