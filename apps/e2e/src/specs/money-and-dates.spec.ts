import { anAccount, anExpense } from '@outlay/fakes';
import { expect, test } from '../pages';

test('999,999,999,999.99 survives the whole way to the screen', async ({ app, owner }) => {
  await owner.get('accounts').save(anAccount());
  await app.expenses.open();

  await app.expenses.add({ Amount: '999,999,999,999.99', Remarks: 'Moon' });

  await expect(app.expenses.row('Moon')).toContainText('−€999,999,999,999.99');
  await app.goTo('Home');
  await expect(app.home.figure('Spending')).toHaveText('€999,999,999,999.99');
});

test('yen and dinars keep their digits, also through a transfer', async ({ app, owner }) => {
  await owner
    .get('accounts')
    .save(anAccount({ nickName: 'Tokyo', currency: 'JPY', balance: '5000' }));
  await owner.get('accounts').save(anAccount({ nickName: 'Kuwait', currency: 'KWD' }));
  await app.accounts.open();
  const form = await app.expenses.startNew();

  await form.submit({ Transfer: true, Amount: '1200.50', 'Received in KWD': '2.505' });
  await expect(form.field('Amount')).toHaveAccessibleDescription(
    'JPY has no decimals: write 1200, not 1200.50.',
  );
  await form.save({ Amount: '1200' });

  await expect(app.accounts.row('Tokyo')).toContainText(/¥3,800$/);
  await expect(app.accounts.row('Kuwait')).toContainText('KWD 2.505');
});

test('a missing rate is said, and entering it completes the figures', async ({ app, owner }) => {
  await owner.get('accounts').save(anAccount({ currency: 'USD' }));
  await owner.get('expenses').create(anExpense({ amount: '100', date: '2026-03-02' }));
  await app.home.open();
  await expect(app.home.main).toContainText('There is no exchange rate for USD on 2 Mar 2026');
  await expect(app.home.figure('Spending')).toHaveText('€0.00');

  await app.home.main.getByRole('link', { name: 'Add a rate' }).click();
  await app.rates.saveThrough('Add rate', { Rate: '0.9' });
  await app.goTo('Home');

  await expect(app.home.figure('Spending')).toHaveText('€90.00');
  await expect(app.home.main).not.toContainText('no exchange rate');
});

for (const [serverZone, browserZone, today] of [
  ['Pacific/Pago_Pago', 'Pacific/Kiritimati', '15 Mar 2026'],
  ['Pacific/Kiritimati', 'Pacific/Pago_Pago', '16 Mar 2026'],
]) {
  test.describe(`with the server in ${serverZone} and the browser in ${browserZone}`, () => {
    test.use({ timezoneId: browserZone });
    // The server runs in this process.
    const usualZone = process.env.TZ ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
    test.beforeEach(() => void (process.env.TZ = serverZone));
    test.afterEach(() => void (process.env.TZ = usualZone));

    test('no date moves', async ({ app, owner }) => {
      await owner.get('households').update({ timeZone: serverZone });
      await owner.get('accounts').save(anAccount());
      await app.expenses.open();

      await app.expenses.add({ Amount: '1', Remarks: 'First day', Date: '2026-03-01' });
      await app.expenses.add({ Amount: '2', Remarks: 'Last day', Date: '2026-03-31' });
      await app.expenses.add({ Amount: '4', Remarks: 'Undated' });

      await expect(app.expenses.row('First day')).toContainText(/(?<!\d)1 Mar 2026/);
      await expect(app.expenses.row('Last day')).toContainText('31 Mar 2026');
      await expect(app.expenses.row('Undated')).toContainText(today);
      await app.goTo('Home');
      await expect(app.home.figure('Spending')).toHaveText('€7.00');
    });
  });
}
