import { anAccount, anExpense, START } from '@outlay/fakes';
import { contract, expect, test } from '@outlay/testing/vitest';

contract('Activity', () => {
  test('it shows who changed what, before and after', async ({
    accounts,
    activity,
    expenses,
    owner,
  }) => {
    await accounts.save(anAccount());
    const { id } = await expenses.create(anExpense({ amount: '10' }));
    const partner = await owner.invite('EDITOR', 'Partner');

    await partner.get('expenses').update({ id, amount: '12' });

    expect((await activity.list())[0]).toMatchObject({
      at: START,
      memberName: 'Partner',
      action: 'CHANGED',
      subject: 'expense',
      title: 'Groceries',
      changes: [{ field: 'amount', before: '-10.00 EUR', after: '-12.00 EUR' }],
    });
  });

  test('what fails, or changes nothing, leaves no trace', async ({
    accounts,
    activity,
    expenses,
  }) => {
    await accounts.save(anAccount());
    const before = await activity.list();

    await accounts.save({ acNumber: '1' });
    await expenses.create(anExpense({ amount: '-1' })).catch(() => undefined);

    expect(await activity.list()).toEqual(before);
  });

  test('it is read in slices, newest first', async ({ accounts, activity }) => {
    for (const nickName of ['A', 'B', 'C']) await accounts.save(anAccount({ nickName }));

    const [latest] = await activity.list({ first: 1 });

    expect((await activity.list({ first: 2, after: latest.id })).map(({ title }) => title)).toEqual(
      ['B', 'A'],
    );
  });
});
