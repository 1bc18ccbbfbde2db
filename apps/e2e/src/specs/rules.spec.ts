import { anAccount, anExpense } from '@outlay/fakes';
import { expect, test } from '../pages';

test('a rule shows what it would change, and then changes it', async ({ app, owner }) => {
  await owner.get('accounts').save(anAccount());
  await owner.get('expenses').create(anExpense({ remarks: 'MKT 0042' }));
  await app.rules.open();

  await app.rules.saveThrough('Add rule', {
    'When the remarks contain': 'mkt',
    'Rename to': 'Market',
  });
  await app.rules.button('Apply all').click();
  await expect(app.rules.dialog.root).toContainText('MKT 0042');
  await app.rules.dialog.press('Change 1 expense');

  await expect(app.rules.notice).toContainText('1 expense changed');
  expect(await owner.get('expenses').list()).toMatchObject([{ remarks: 'Market' }]);
});
