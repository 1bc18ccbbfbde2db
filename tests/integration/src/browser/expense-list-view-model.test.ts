import { value } from '@outlay/di';
import { nextState } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/browser';
import { parseExpenseQuery } from '@outlay/view-models';

test('an address past the end shows the last page', async ({ browser }) => {
  const page = async ({ pageNumber }) => ({
    list: pageNumber < 2 ? ['an expense'] : [],
    totalCount: 51,
    totalPages: 2,
    currentPage: pageNumber,
  });
  browser.bind(value('expenses', { page, totals: async () => [] }));

  const { data } = await nextState(
    browser.get('expenseListViewModelFor')(parseExpenseQuery('page=9')),
  );

  expect(data.page.currentPage).toBe(1);
});

test('a filter that fails does not leave the last one’s rows on show', async ({
  browser,
  http,
}) => {
  const fetchExpenses = { list: [], totalCount: 0, totalPages: 0, currentPage: 0 };
  http
    .answer('ExpenseTotals', { expenseTotals: [] })
    .answer('FetchExpenses', { fetchExpenses })
    .disconnect('FetchExpenses');
  const list = browser.get('expenseListViewModelFor')(parseExpenseQuery(''));
  expect(await nextState(list)).toMatchObject({ status: 'empty' });

  list.show(parseExpenseQuery('tag=trip'));

  expect(await nextState(list)).toMatchObject({ status: 'failed' });
});

test('a deletion that fails says so, and offers no undo', async ({ browser, http }) => {
  http.disconnect('DeleteExpenses');

  await browser.get('expenseListViewModelFor')(parseExpenseQuery('')).delete(['market']);

  expect(browser.get('noticesViewModel').state).toEqual({
    text: expect.stringContaining('cannot be reached'),
    isFailure: true,
  });
});

test('a search shows its first rows without waiting for their count', async ({ browser }) => {
  let count;
  const page = () => new Promise((resolve) => (count = resolve));
  browser.bind(value('expenses', { list: async () => ['milk'], page, totals: async () => [] }));
  const list = browser.get('expenseListViewModelFor')(parseExpenseQuery('search=milk'));

  expect((await nextState(list)).data).toMatchObject({
    page: { list: ['milk'] },
    isCounting: true,
  });

  count({ list: ['milk'], totalCount: 900, totalPages: 18, currentPage: 0 });
  expect((await nextState(list)).data.page.totalCount).toBe(900);
});
