import { anAccount } from '@outlay/fakes';
import { expect, test } from '../pages';

test('rent due on the 31st posts what is past, shows what is coming, and can be stopped', async ({
  app,
  owner,
}) => {
  await owner.get('accounts').save(anAccount());
  await app.recurring.open();

  await app.recurring.saveThrough('Add recurring entry', {
    Amount: '900',
    Remarks: 'Rent',
    Starts: '2026-01-31',
  });
  await expect(app.recurring.section('Next 30 days').getByRole('row')).toHaveText([/31 Mar.*Rent/]);

  await app.recurring.confirmThrough('Stop Rent', 'Stop it');
  await expect(app.recurring.main).toContainText('Nothing recurs yet');

  await app.goTo('Expenses');
  await expect(app.expenses.row('Rent')).toHaveText([/28 Feb 2026/, /31 Jan 2026/]);
});
