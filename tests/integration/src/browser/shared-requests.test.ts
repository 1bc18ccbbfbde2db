import { deferred } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/browser';

test('equal queries that are asked together share one request', async ({ browser, http }) => {
  http.answer('Tags', { tags: ['holiday'] });
  const expenses = browser.get('expenses');

  expect(await Promise.all([expenses.tags(), expenses.tags()])).toEqual([['holiday'], ['holiday']]);
  expect(http.sent('Tags')).toHaveLength(1);
});

test('a query asked after a change is not given an answer from before it', async ({
  browser,
  http,
}) => {
  const slow = deferred();
  http
    .answer('Tags', slow.promise)
    .answer('Tags', { tags: ['after'] })
    .answer('DeleteExpenses', { deleteExpenses: 'item' });
  const expenses = browser.get('expenses');
  const before = expenses.tags();
  await expenses.delete(['1']);

  const after = expenses.tags();
  slow.resolve({ tags: ['before'] });

  expect([await before, await after]).toEqual([['before'], ['after']]);
});
