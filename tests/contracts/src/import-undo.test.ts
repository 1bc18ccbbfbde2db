import { anExpense, aStatement, aStatementWithBalances, eur } from '@outlay/fakes';
import { contract, expect, test } from '@outlay/testing/vitest';
import { importAll, importInto, importTicked } from './importing';

const [BAKERY, BOOKS, BUS] = [
  '2026-03-01,Bakery,-5.00,95.00',
  '2026-03-04,Books,-15.00,80.00',
  '2026-03-09,Bus,-3.00,77.00',
];
const OLDER = aStatementWithBalances([BAKERY, BOOKS]);
const NEWER = aStatementWithBalances([BOOKS, BUS]);
const remarksOf = async (expenses) => (await expenses.list()).map(({ remarks }) => remarks);

contract('Undoing an import', () => {
  test.beforeEach(({ accounts }) => accounts.save({ nickName: 'Current' }));

  test('leaves the rows that another import holds, until that is undone too', async ({
    imports,
    expenses,
    accounts,
    reconciliation,
  }) => {
    const [older, newer] = [await importInto(imports, OLDER), await importInto(imports, NEWER)];

    await imports.undo(older.id);
    expect(await remarksOf(expenses)).toEqual(['Bus', 'Books']);
    expect(await accounts.list()).toMatchObject([{ balance: eur('77') }]);

    await imports.undo(newer.id);
    expect([await expenses.list(), await reconciliation.agreements()]).toEqual([[], []]);
    expect(await accounts.list()).toMatchObject([{ balance: eur('0') }]);
  });

  test('can be undone, with its balance, accounts and categories', async ({
    imports,
    expenses,
    accounts,
    categories,
    bin,
  }) => {
    const file = aStatement(
      [
        '!Account',
        'NWallet',
        '^',
        '!Type:Cash',
        'D2026-03-02',
        'T-3',
        'PFood',
        'LPets:Treats',
        '^',
      ],
      '',
    );
    await importInto(imports, OLDER);
    await importAll(imports, file);
    const books = async () => [
      await accounts.list(),
      await categories.list(),
      await imports.list(),
      (await expenses.list()).map((entry) => ({ ...entry, version: 0 })),
    ];
    const before = await books();

    for (const { id } of await imports.list()) await imports.undo(id);
    expect(await accounts.list()).toHaveLength(1);
    for (const { id } of await bin.list()) await bin.restore(id);

    expect(await books()).toEqual(before);
  });

  test('and restoring it doubles nothing that was imported again meanwhile', async ({
    imports,
    expenses,
    bin,
    reconciliation,
  }) => {
    await imports.undo((await importInto(imports, OLDER)).id);
    await importInto(imports, NEWER);

    await bin.restore((await bin.list())[0].id);

    expect(await remarksOf(expenses)).toEqual(['Bus', 'Books', 'Bakery']);
    expect(await reconciliation.agreements()).toMatchObject([
      { ledger: eur('77'), difference: eur('0') },
    ]);
  });

  test('takes an entry back one stage at a time', async ({ imports, expenses, bin }) => {
    const header = 'Date,Description,Amount,Status';
    await expenses.create(anExpense({ remarks: 'Cafe', amount: '19', date: '2026-03-01' }));
    const pending = await importTicked(
      imports,
      aStatement(['2026-03-02,CAFE,-20.00,Pending'], header),
    );
    const posted = await importTicked(
      imports,
      aStatement(['2026-03-04,CAFE 42,-23.00,Posted'], header),
    );

    await imports.undo(posted.id);
    expect(await expenses.list()).toMatchObject([
      { stage: 'PENDING', amount: eur('20'), date: '2026-03-02' },
    ]);
    await imports.undo(pending.id);
    expect(await expenses.list()).toMatchObject([
      { stage: 'ENTERED', amount: eur('19'), date: '2026-03-01' },
    ]);
    await bin.restore((await bin.list())[0].id);
    expect(await expenses.list()).toMatchObject([{ stage: 'PENDING', amount: eur('20') }]);
  });
});
