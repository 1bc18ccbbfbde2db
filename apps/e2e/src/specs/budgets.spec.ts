import { anAccount } from '@outlay/fakes';
import { expect, test } from '../pages';

test('a budget is set, overspent, eased by a refund, carried over and copied', async ({
  app,
  owner,
}) => {
  await owner.get('accounts').save(anAccount());
  const { budgets } = app;
  await budgets.open();

  await budgets.saveThrough('Set budget for Groceries', { Budget: '100', 'Carry over': true });
  await app.expenses.add({ Amount: '130', Remarks: 'Market', Category: 'Groceries' });
  await expect(budgets.row('Groceries')).toContainText('€30.00 over');

  await app.expenses.add({
    'Money in': true,
    Amount: '50',
    Remarks: 'Refund',
    Category: 'Groceries',
  });
  await expect(budgets.figure('Left')).toHaveText('€20.00');

  await budgets.button('Next month').click();
  await expect(budgets.row('Groceries')).toContainText('+€20.00 carried');
  await budgets.button('Copy last month').click();
  await expect(budgets.figure('Left')).toHaveText('€120.00');
});

test('budgets are typed in place, down the column', async ({ app, page, owner }) => {
  await owner.get('accounts').save(anAccount());
  await app.budgets.open();

  await app.budgets.main.getByLabel('Budget for Eating out', { exact: true }).focus();
  await page.keyboard.type('80\n250+50\n');

  await expect(app.budgets.figure('Budgeted')).toHaveText('€380.00');
  await expect(app.budgets.main.getByLabel('Budget for Groceries', { exact: true })).toHaveValue(
    '300.00',
  );
});
