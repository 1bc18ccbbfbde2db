import { anAccount, anExpense } from '@outlay/fakes';
import { expect, test } from '../pages';

test.beforeEach(async ({ owner }) => {
  const health = (await owner.get('categories').list()).find(({ name }) => name === 'Health');
  await owner.get('accounts').save(anAccount());
  const add = (fields) => owner.get('expenses').create(anExpense(fields));
  await add({ remarks: 'Dentist', amount: '80', date: '2026-02-10', categoryId: health.id });
  await add({ remarks: 'Pay', amount: '1000', date: '2026-02-25', isIncome: true });
  await add({ remarks: 'Bread', amount: '3' });
});

test('a figure opens the expenses behind it', async ({ app }) => {
  await app.reports.open();
  await expect(app.reports.figure('Spending')).toHaveText('€83.00');

  await app.reports.row('Health').getByRole('link').click();

  await expect(app.expenses.remarks).toHaveText(['Dentist']);
  await expect(app.expenses.totals).toHaveText('Out €80.00');
});

test('a bar opens the expenses behind it', async ({ app }) => {
  await app.reports.open('?from=2026-03-01&to=2026-03-31');

  await app.reports.section('Income and spending').locator('.recharts-bar-rectangle path').click();

  await expect(app.expenses.remarks).toHaveText(['Bread']);
});

test('each chart reads as a table, for any period', async ({ app }) => {
  await app.reports.open();

  await app.reports.main.getByLabel('Period').selectOption('Last month');
  await expect(app.reports.figure('Spending')).toHaveText('€80.00');
  for (const title of ['Income and spending', 'Net worth'])
    await app.reports.section(title).getByLabel('Table', { exact: true }).check();

  await expect(app.reports.row('February 2026').getByRole('cell')).toHaveText([
    '€1,000.00',
    '€80.00',
    '+€920.00',
  ]);
  await expect(app.reports.row('28 Feb 2026')).toContainText('€920.00');
});

test('on paper a report is light, names its period, and has nothing to press', async ({
  app,
  page,
}) => {
  await app.reports.open('?from=2026-01-01&to=2026-03-31');

  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });

  await expect(
    app.reports.main.getByText('Our household, 1 Jan 2026 to 31 Mar 2026'),
  ).toBeVisible();
  await expect(page.locator('body')).toHaveCSS('color', 'rgb(28, 35, 33)');
  for (const role of ['navigation', 'button', 'combobox'])
    await expect(page.getByRole(role)).toHaveCount(0);
});
