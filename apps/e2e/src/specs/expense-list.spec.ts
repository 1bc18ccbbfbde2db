import { value } from '@outlay/di';
import { anAccount, anExpense, broken } from '@outlay/fakes';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../pages';

test.beforeEach(({ owner }) => owner.get('accounts').save(anAccount()));

test.describe('when the repository fails', () => {
  test.use({ wiring: { bindings: [value('expenseRepositoryFor', () => broken())] } });

  test('the list says so, and offers to try again', async ({ app }) => {
    await app.expenses.open();

    await expect(app.expenses.main.getByRole('alert')).toContainText('This could not be loaded');
    await expect(app.expenses.button('Try again')).toBeVisible();
  });
});

test('an empty list says what to do next', async ({ app }) => {
  await app.expenses.open();

  await expect(app.expenses.main).toContainText('No expenses yet');
});

test('52 expenses are two pages with one total', async ({ app, page, owner }) => {
  for (let number = 1; number <= 52; number++) {
    await owner.get('expenses').create(anExpense({ remarks: `Item ${number}`, amount: '0.10' }));
  }
  await app.expenses.open();
  await expect(app.expenses.remarks).toHaveCount(50);
  await expect(app.expenses.totals).toHaveText('Out €5.20');

  await app.expenses.button('Next page').click();
  await expect(app.expenses.remarks).toHaveText(['Item 2', 'Item 1']);

  await page.goBack();
  await expect(app.expenses.remarks).toHaveCount(50);
});

test('filters and the order live in the address', async ({ app, page, owner }) => {
  const add = (fields) => owner.get('expenses').create(anExpense({ tags: ['trip'], ...fields }));
  await add({ remarks: 'Café Nord', amount: '30' });
  await add({ remarks: 'CAFE SUD', amount: '8' });
  await add({ remarks: 'Cafe, too cheap', amount: '2' });
  await add({ remarks: 'Cafe, too early', date: '2026-01-05' });
  await add({ remarks: 'Cafe, untagged', tags: [] });
  await add({ remarks: 'Cafe wages', isIncome: true });
  await add({ remarks: 'Bakery' });
  await app.expenses.open();

  await app.expenses.filters.press('Filters');
  await app.expenses.filters.fill({
    Search: 'cafe',
    Order: 'Largest first',
    Kind: 'Spending',
    Account: 'Current',
    Category: 'No category',
    Tag: 'trip',
    From: '2026-03-01',
    'At least': '5',
  });
  await expect(app.expenses.remarks).toHaveText(['Café Nord', 'CAFE SUD']);

  await page.reload();
  await expect(app.expenses.remarks).toHaveText(['Café Nord', 'CAFE SUD']);
  await expect(app.expenses.totals).toHaveText('Out €38.00');
  await expect(app.expenses.filters.field('Search')).toHaveValue('cafe');
});

test('many are categorised, tagged and deleted at once, and undo brings them back', async ({
  app,
  owner,
}) => {
  for (const remarks of ['Bus', 'Tram', 'Bread'])
    await owner.get('expenses').create(anExpense({ remarks }));
  const { expenses } = app;
  await expenses.open();

  await expenses.select('Bus', 'Tram');
  await expenses.selection.press('Categorise');
  await expenses.dialog.save({ Category: 'Public transport' });
  await expect(expenses.row('Public transport')).toHaveCount(2);

  await expenses.select('Bus', 'Tram');
  await expenses.selection.press('Tag');
  await expenses.dialog.save({ Tag: 'commute' });
  await expect(expenses.row('commute')).toHaveCount(2);

  await expenses.select('Bus', 'Tram');
  await expenses.selection.press('Delete');
  await expect(expenses.remarks).toHaveText(['Bread']);

  await expenses.undo();
  await expect(expenses.row('commute')).toHaveCount(2);
});

test('the list loads at most 250 KB of compressed JavaScript', async ({ app, page }) => {
  const scripts = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.body());
  });

  await app.expenses.open();

  const bytes = (await Promise.all(scripts)).reduce(
    (sum, script) => sum + gzipSync(script).length,
    0,
  );
  test.info().annotations.push({ type: 'gzipped JavaScript', description: `${bytes} bytes` });
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(250_000);
});

test('the list asks for its rows without waiting for the profile', async ({ app, page }) => {
  const rowsAskedFor = page.waitForRequest((request) => /FetchExpenses/.test(request.postData()));
  await page.route('/graphql', async (route) => {
    if (route.request().postDataJSON().operationName === 'Me') await rowsAskedFor;
    await route.fallback();
  });

  await app.expenses.open();

  await expect(app.expenses.main).toContainText('No expenses yet');
});
