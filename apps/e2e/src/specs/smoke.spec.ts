import { expect, test } from '@playwright/test';
import { Installation } from '@outlay/testing/installation';
import { appIn } from '../pages/app';

// No module is swapped here: this is the built command, on a real PostgreSQL.
test('an expense saved in the production build is there after a restart', async ({ browser }) => {
  test.slow();
  const outlay = new Installation();
  try {
    await outlay.start();
    const app = appIn(await browser.newPage({ baseURL: outlay.address }));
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
    await app.page.close();
  } finally {
    await outlay.remove();
  }
});
