import {
  anAccount,
  anExpense,
  aRecurringEntry,
  aStatement,
  bankHistory,
  eur,
  statementLines,
} from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { importInto } from './importing';

contract('Subscriptions', () => {
  test.beforeEach(({ accounts }) => accounts.save(anAccount()));

  test('a year of bank rows gives its bills and its salary, and no shop', async ({
    imports,
    subscriptions,
  }) => {
    await importInto(imports, aStatement(statementLines([...bankHistory({ perMonth: 40 })])));

    const found = await subscriptions.list();

    expect(found.map(({ payee }) => payee.name)).toEqual([
      'Northfield Lettings',
      'Brightwave Energy',
      'Halcyon Insurance',
      'Skylink Mobile',
      'Tunebox',
      'Quarryhill',
    ]);
    expect(found[4]).toMatchObject({
      amount: eur('11.99'),
      previousAmount: eur('9.99'),
      yearly: eur('143.88'),
      every: 1,
      unit: 'MONTH',
      isOverdue: false,
      recurringId: null,
    });
  });

  test('a charge is not missing while its statement is still to come', async ({
    imports,
    expenses,
    subscriptions,
  }) => {
    const paid = ['2025-12-03', '2026-01-03', '2026-02-03'].map((date) => `${date},GYM,-39.00`);
    await importInto(imports, aStatement(paid));
    await expenses.create(anExpense({ date: '2026-03-14' }));

    expect(await subscriptions.list()).toMatchObject([{ isOverdue: false }]);
  });

  test('a charge that did not come is marked, and a schedule covers one', async ({
    expenses,
    subscriptions,
    recurring,
  }) => {
    for (const date of ['2025-11-03', '2025-12-04', '2026-01-03'])
      await expenses.create(anExpense({ remarks: 'Gym', amount: '39', date }));
    await expenses.create(anExpense({ date: '2026-02-20' }));
    expect(await subscriptions.list()).toMatchObject([{ payee: { name: 'Gym' }, isOverdue: true }]);

    const { id } = await recurring.save(aRecurringEntry({ remarks: 'Gym', amount: '39' }));

    expect(await subscriptions.list()).toMatchObject([{ recurringId: id }]);
  });
});

contract('The forecast', () => {
  const on = ({ points }, day) => points.find(({ date }) => date === day);

  test.beforeEach(async ({ accounts }) => {
    await accounts.save(anAccount({ balance: '1000' }));
    await accounts.save(anAccount({ balance: '500' }));
  });

  test('it follows schedules and later entries, and finds the first day below zero', async ({
    forecasts,
    recurring,
    expenses,
  }) => {
    await recurring.save(aRecurringEntry({ amount: '900', start: '2026-04-01' }));
    await expenses.create(anExpense({ amount: '150', date: '2026-04-10' }));

    const forecast = await forecasts.get({ acNumber: '1', days: 60 });

    expect(forecast.points).toHaveLength(61);
    expect(
      ['2026-03-15', '2026-03-31', '2026-04-01', '2026-04-10', '2026-05-14'].map(
        (day) => on(forecast, day).amount,
      ),
    ).toEqual(['1000', '1000', '100', '-50', '-950'].map(eur));
    expect(forecast.shortfalls).toMatchObject([
      { acNumber: '1', date: '2026-04-10', amount: eur('-50') },
    ]);
  });

  test('a scheduled transfer moves money, and a paused or skipped date moves none', async ({
    forecasts,
    recurring,
  }) => {
    await recurring.save(aRecurringEntry({ amount: '200', toAcNumber: '2' }));
    await recurring.save(aRecurringEntry({ isPaused: true }));
    await recurring.skip((await recurring.save(aRecurringEntry())).id, '2026-04-01');
    const last = async (acNumber) =>
      (await forecasts.get({ acNumber, days: 30 })).points.at(-1).amount;

    expect([await last('1'), await last('2'), await last()]).toEqual(
      ['800', '700', '1500'].map(eur),
    );
  });

  test('usual spending is a line of its own, without what a schedule covers', async ({
    forecasts,
    recurring,
    expenses,
  }) => {
    await recurring.save(aRecurringEntry({ remarks: 'Gym', amount: '40', start: '2026-01-01' }));
    for (const date of ['2025-12-15', '2026-01-20', '2026-02-25'])
      await expenses.create(anExpense({ amount: '90', date }));

    const { points } = await forecasts.get({ acNumber: '1', days: 10 });

    // 270 in the last 90 days is 3 a day.
    expect(points.at(-1)).toMatchObject({ amount: eur('610'), afterUsualSpending: eur('580') });
  });

  test('an account with no rate is named, and a length beyond a year is refused', async ({
    forecasts,
    accounts,
  }) => {
    await accounts.save(anAccount({ currency: 'USD', balance: '10' }));

    expect((await forecasts.get({ days: 1 })).missingRates).toMatchObject([{ currency: 'USD' }]);
    await expectFailure(forecasts.get({ days: 400 }), 'BAD_USER_INPUT', 'days');
  });
});
