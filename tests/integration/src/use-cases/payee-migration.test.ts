import { PayeeMigration } from '@outlay/application';
import { anAccount, anExpense } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/vitest';

test('entries stored without payees get them, and nothing else about them changes', async ({
  server,
  accounts,
  expenses,
}) => {
  await accounts.save(anAccount());
  for (const remarks of ['CARD 4417 TUNEBOX.COM 88157', 'POS 02/03 TUNEBOX.COM', '42'])
    await expenses.create(anExpense({ remarks, payee: '' }));
  const before = await expenses.list();
  await server.get('prismaClient').household.updateMany({ data: { lacksPayees: true } });

  await server.get(PayeeMigration).onApplicationBootstrap();

  const after = await expenses.list();
  expect(after.map(({ payee }) => payee?.name)).toEqual([undefined, 'Tunebox', 'Tunebox']);
  expect(after.map((expense) => ({ ...expense, payee: null }))).toEqual(before);
  expect(await server.get('householdRepository').lackingPayees()).toEqual([]);
});
