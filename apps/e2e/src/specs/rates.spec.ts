import { value } from '@outlay/di';
import { OutlayError } from '@outlay/domain';
import { anAccount, broken } from '@outlay/fakes';
import { moduleOf, serverModule } from '@outlay/testing';
import { expect, test } from '../pages';

test.beforeEach(async ({ owner }) => {
  await owner.get('accounts').save(anAccount({ currency: 'USD' }));
  await owner.get('households').update({ fetchesRates: true });
});

test('rates are fetched on request', async ({ app }) => {
  await app.rates.open();

  await app.rates.button('Fetch now').click();

  await expect(app.rates.main).toContainText('Fetched 1 new rate.');
});

test.describe('when the bank is down', () => {
  const BankIsDownModule = serverModule('BankIsDownModule', [
    value('rateSource', broken(new OutlayError('UNAVAILABLE', 'The bank is down.'))),
  ]);
  test.use({ wiring: { swaps: [[moduleOf('rateSource'), BankIsDownModule]] } });

  test('the screen says so', async ({ app }) => {
    await app.rates.open();

    await app.rates.button('Fetch now').click();

    await expect(app.rates.main).toContainText('The bank is down.');
  });
});
