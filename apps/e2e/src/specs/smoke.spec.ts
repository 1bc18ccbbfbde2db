import { test as base, expect } from '@playwright/test';
import { Installation } from '@outlay/testing/installation';
import { failOnPageFaults } from '../fixtures/page-faults';
import { appIn } from '../pages/app';

// No module is swapped here: this is the built command, on a real PostgreSQL.
const test = base.extend<{ outlay: Installation }>({
  outlay: async ({}, use) => {
    const outlay = new Installation();
    await use(outlay);
    await outlay.remove();
  },
  baseURL: async ({ outlay }, use) => {
    await outlay.start();
    await use(outlay.address);
  },
  context: ({ context }, use) => failOnPageFaults(context, () => use(context)),
});

test.slow();

test('an expense saved in the production build is there after a restart', async ({
  outlay,
  page,
}) => {
  const app = appIn(page);
  await app.home.open();
  await app.welcome.signUp('Owner');
  await app.goTo('Accounts');
  await app.accounts.saveThrough('Add account', { Name: 'Current', Balance: '100' });
  await app.goTo('Expenses');
  await app.expenses.add({ Amount: '12.50', Remarks: 'Groceries' });

  await outlay.stop();
  await outlay.start({ PORT: new URL(outlay.address).port });

  await app.expenses.open();
  await expect(app.expenses.row('Groceries')).toContainText('12.50');
  await app.goTo('Accounts');
  await expect(app.accounts.row('Current')).toContainText('87.50');
});
