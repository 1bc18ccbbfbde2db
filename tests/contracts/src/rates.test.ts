import { anAccount, anExpense, today } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';

contract('Rates', () => {
  test('a rate is set, corrected and deleted', async ({ rates }) => {
    await rates.set({ currency: 'usd', date: today, rate: '0.9' });
    await rates.set({ currency: 'USD', date: today, rate: '0.912345678901' });
    expect(await rates.list('USD')).toEqual([
      { currency: 'USD', date: today, rate: '0.912345678901', isFetched: false },
    ]);

    await rates.delete('USD', today);
    expect(await rates.list('USD')).toEqual([]);
  });

  test('with no currency, the list has the latest of each', async ({ rates }) => {
    for (const currency of ['USD', 'GBP'])
      for (const date of ['2026-01-01', today]) await rates.set({ currency, date, rate: '2' });

    expect(await rates.list(null, 1)).toMatchObject([
      { currency: 'GBP', date: today },
      { currency: 'USD', date: today },
    ]);
  });

  test('a rate is above zero, and of a foreign currency', async ({ rates }) => {
    await expectFailure(
      rates.set({ currency: 'USD', date: today, rate: '0' }),
      'BAD_USER_INPUT',
      'rate',
    );
    await expectFailure(
      rates.set({ currency: 'EUR', date: today, rate: '1' }),
      'BAD_USER_INPUT',
      'currency',
    );
  });

  test('nothing is fetched until an owner turns it on', async ({
    accounts,
    expenses,
    households,
    rates,
    server,
  }) => {
    await accounts.save(anAccount({ currency: 'USD' }));
    await expenses.create(anExpense({ date: '2026-01-05' }));
    await server.runJob('fetch exchange rates');
    await expectFailure(rates.fetch(), 'FORBIDDEN');
    expect(await rates.list('USD')).toEqual([]);

    await households.update({ fetchesRates: true });
    await server.runJob('fetch exchange rates');

    expect(await rates.list('USD')).toEqual([
      { currency: 'USD', date: '2026-01-05', rate: '0.8', isFetched: true },
    ]);
  });

  test('a fetched rate never replaces one that was entered', async ({
    accounts,
    households,
    rates,
  }) => {
    await accounts.save(anAccount({ currency: 'USD' }));
    await households.update({ fetchesRates: true });
    await rates.set({ currency: 'USD', date: today, rate: '0.5' });

    expect(await rates.fetch()).toBe(0);
    expect(await rates.list('USD')).toMatchObject([{ rate: '0.5' }]);
  });
});
