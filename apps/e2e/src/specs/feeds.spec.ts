import { MadeUpBankModule } from '@outlay/api/development';
import { moduleOf } from '@outlay/testing';
import { expect, test } from '../pages';

test.use({ wiring: { swaps: [[moduleOf('bankFeeds'), MadeUpBankModule]] } });
test.beforeEach(({ owner }) => owner);

test('an owner connects a bank, says which account is which, and its rows arrive', async ({
  app,
  owner,
}) => {
  await app.feeds.open();

  await app.feeds.button('Connect a bank').click();
  await app.feeds.dialog.submit({ 'Setup token': 'any' });
  await app.feeds.dialog.save({ 'Made-up current (EUR)': 'A new account' });

  await expect(app.feeds.notice).toContainText('Fetched.');
  await expect(app.feeds.row('(USD)')).toContainText('Not fetched');
  expect(await app.accessibilityFaults()).toEqual([]);
  expect(await owner.get('reconciliation').agreements()).toMatchObject([{ date: '2026-03-15' }]);
  await app.expenses.open();
  await expect(app.expenses.row(/Harbour Cafe/i).first()).toBeVisible();
});

test('an owner is told that the last backup failed', async ({ app, server }) => {
  await server.get('backupLog').note({ failure: 'The disk is full.' });

  await app.settings.open();

  await expect(app.settings.section('Backups')).toContainText('The disk is full.');
});
