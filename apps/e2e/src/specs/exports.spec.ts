import { anAccount, anExpense } from '@outlay/fakes';
import { readFile } from 'node:fs/promises';
import { signIn } from '../fixtures/server';
import { expect, test } from '../pages';

test.beforeEach(async ({ owner }) => {
  await owner.get('accounts').save(anAccount());
  await owner.get('expenses').create(anExpense({ remarks: 'Bakery' }));
  await owner.get('expenses').create(anExpense({ remarks: 'Bus' }));
});

test('a filtered list is saved as CSV', async ({ app, page }) => {
  await app.expenses.open('?search=bak');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.expenses.button('Export').click(),
  ]);

  const text = await readFile(await download.path(), 'utf8');
  expect(download.suggestedFilename()).toBe('outlay-2026-03-15.csv');
  expect(text).toContain('Bakery,-10.00');
  expect(text).not.toContain('Bus');
});

test('a household moves to a new one in one file', async ({ app, page, otherBrowser, server }) => {
  await app.export.open();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.export.button('Download JSON').click(),
  ]);
  await signIn(
    otherBrowser.page.context(),
    server,
    await server.signUp({ email: 'other@example.com' }),
  );
  await otherBrowser.export.open();

  await otherBrowser.export.main
    .getByLabel('Load a household')
    .setInputFiles(await download.path());

  await expect(otherBrowser.export.notice).toContainText('The household is loaded');
  await otherBrowser.goTo('Expenses');
  await expect(otherBrowser.expenses.row('Bakery')).toBeVisible();
});
