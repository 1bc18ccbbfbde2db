import { expect, test } from 'vitest';
import { expensesHref, parseExpenseQuery } from './expense-query';

test('a whole query survives its address', () => {
  const filter = {
    search: '50% & more?',
    flow: 'SPENDING',
    acNumber: 'DE 12/3',
    categoryId: 'food',
    tag: '#trip',
    from: '2026-01-01',
    to: '2026-01-31',
    minAmount: '1.50',
    maxAmount: '20',
  };
  const { search } = new URL(expensesHref(filter, 'LARGEST', 2), 'http://outlay.test');

  expect(parseExpenseQuery(search)).toEqual({ filter, order: 'LARGEST', pageNumber: 2 });
});

test('a mangled address opens the plain list', () => {
  expect(parseExpenseQuery('from=2026-02-30&min=ten&order=x&page=-1&flow=up&search=')).toEqual({
    filter: {},
    order: 'NEWEST',
    pageNumber: 0,
  });
});
