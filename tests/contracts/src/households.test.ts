import { aReceipt, PASSWORD, today } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';

contract('Households', () => {
  test('an owner changes its settings', async ({ households, members }) => {
    const changes = {
      name: 'Flat 2',
      currency: 'GBP',
      timeZone: 'Europe/London',
      fetchesRates: true,
    };

    await households.update(changes);

    expect((await members.me()).household).toMatchObject(changes);
    await expectFailure(
      households.update({ timeZone: 'Mars/Olympus' }),
      'BAD_USER_INPUT',
      'timeZone',
    );
  });

  test('its currency stays while budgets are in it', async ({ households, budgets, category }) => {
    await budgets.set({ categoryId: category('Food'), month: today, amount: '1' });

    await expectFailure(households.update({ currency: 'JPY' }), 'BAD_USER_INPUT', 'currency');
  });

  test('deleting it takes the password, and leaves no row of it in any table', async ({
    households,
    sampleData,
    expenses,
    receipts,
    owner,
    server,
  }) => {
    await sampleData.add();
    const [first, second] = await expenses.list();
    await receipts.attach(first.id, aReceipt());
    await expenses.delete([second.id]);
    const partner = await owner.invite('EDITOR');
    const { household } = await owner.asMember();
    const neighbour = await server.signUp({ email: 'neighbour@example.com' });
    await expectFailure(households.delete('a wrong password'), 'BAD_USER_INPUT', 'password');
    await expectFailure(partner.get('households').delete(PASSWORD), 'FORBIDDEN');
    expect(await server.dump()).toContain(household.id);

    await households.delete(PASSWORD);

    expect(await server.dump()).not.toContain(household.id);
    expect(await neighbour.get('categories').list()).not.toEqual([]);
  });
});
