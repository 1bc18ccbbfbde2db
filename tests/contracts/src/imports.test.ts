import { anAccount, anExpense, aStatement, eur } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { importAll, importInto } from './importing';

const MARCH = ['2026-03-02,Bakery,-4.50', '2026-03-05,Salary,2000.00', '2026-03-09,Bus,-3.00'];

const YNAB = aStatement(
  [
    'Checking,2026-03-01,Starting Balance,,,,0.00,500.00',
    'Checking,2026-03-02,Market,Food,Groceries,Split (1/2) ,30.00,0.00',
    'Checking,2026-03-02,Market,Pets,Treats,Split (2/2) ,12.00,0.00',
    'Checking,2026-03-03,Transfer : Savings,,,,200.00,0.00',
    'Savings,2026-03-03,Transfer : Checking,,,,0.00,200.00',
  ],
  'Account,Date,Payee,Category Group,Category,Memo,Outflow,Inflow',
);

contract('Imports', () => {
  test('a preview sorts the rows, and stores nothing', async ({ accounts, imports, expenses }) => {
    await accounts.save(anAccount());
    await importInto(imports, aStatement(MARCH.slice(0, 1)));
    const id = await imports.upload(aStatement([...MARCH, '2026-03-10,Kiosk,lots']));

    expect(await imports.preview(id, { acNumber: '1' })).toMatchObject({
      format: 'csv',
      fresh: {
        count: 2,
        list: [{ line: 3, expense: { amount: eur('2000'), isIncome: true } }, { line: 4 }],
      },
      duplicates: { count: 1, list: [{ line: 2 }] },
      unreadable: { count: 1, list: [{ line: 5 }] },
      table: { mapping: { dateColumn: 1, amountColumn: 3 } },
    });
    expect(await expenses.list()).toHaveLength(1);
  });

  test('a confirmed file moves the balance, and is listed', async ({ accounts, imports }) => {
    await accounts.save(anAccount());

    expect(await importInto(imports, aStatement(MARCH))).toMatchObject({ added: 3, duplicates: 0 });

    expect(await accounts.list()).toMatchObject([{ balance: eur('1992.50') }]);
    expect(await imports.list()).toMatchObject([{ name: 'statement.csv', added: 3 }]);
  });

  test('a question must be answered, and is remembered for that account only', async ({
    accounts,
    imports,
    expenses,
  }) => {
    await accounts.save(anAccount());
    await accounts.save(anAccount());
    const [february, april] = [
      aStatement(['01/02/2026,Bakery,-4.50']),
      aStatement(['03/04/2026,Bus,-3.00']),
    ];
    await expectFailure(importInto(imports, february), 'BAD_USER_INPUT', 'answers');

    const { questions } = await imports.preview(await imports.upload(february), { acNumber: '1' });
    await importInto(imports, february, { answers: questions[0].choices[0].answers });
    await importInto(imports, april);

    expect((await expenses.list()).map(({ date }) => date)).toEqual(['2026-04-03', '2026-02-01']);
    await expectFailure(importInto(imports, april, { acNumber: '2' }), 'BAD_USER_INPUT', 'answers');
  });

  test('a remembered answer gives way to what a later file proves', async ({
    accounts,
    imports,
    expenses,
  }) => {
    await accounts.save(anAccount());
    await importInto(imports, aStatement(['01/02/2026,Bakery,-4.50']), {
      answers: { dateOrder: 'DMY' },
    });

    await importInto(imports, aStatement(['03/04/2026,Bus,-3.00', '03/14/2026,Bus,-3.00']));

    expect((await expenses.list()).map(({ date }) => date)).toEqual([
      '2026-03-14',
      '2026-03-04',
      '2026-02-01',
    ]);
  });

  test('a corrected column is remembered', async ({ accounts, imports, expenses }) => {
    await accounts.save(anAccount());
    const header = 'Date,Description,Amount,Shop';
    await importInto(imports, aStatement(['2026-03-02,Card,-4.50,Bakery'], header), {
      answers: { remarksColumn: 4 },
    });

    await importInto(imports, aStatement(['2026-03-03,Card,-3.00,Kiosk'], header));

    expect(await expenses.list()).toMatchObject([{ remarks: 'Kiosk' }, { remarks: 'Bakery' }]);
  });

  test('a file in another currency is refused, and a row too fine for the account is reported', async ({
    accounts,
    imports,
  }) => {
    await accounts.save(anAccount({ currency: 'JPY' }));

    await expectFailure(
      importInto(imports, aStatement(['2026-03-02,Bakery,-4 EUR'])),
      'BAD_USER_INPUT',
      'acNumber',
    );
    expect(await importInto(imports, aStatement(MARCH))).toMatchObject({
      added: 2,
      unreadable: { list: [{ line: 2 }] },
    });
  });

  test('a file with several accounts asks where each goes, once', async ({ accounts, imports }) => {
    await accounts.save(anAccount({ nickName: 'Joint' }));
    await expectFailure(importInto(imports, YNAB), 'BAD_USER_INPUT', 'destinations');

    await importInto(imports, YNAB, {
      destinations: [{ name: 'Checking', acNumber: '1' }, { name: 'Savings' }],
    });

    expect(await importInto(imports, YNAB)).toMatchObject({ added: 0, duplicates: 3 });
  });

  test('another tracker’s export brings accounts, categories, splits and transfers', async ({
    imports,
    accounts,
    expenses,
    categories,
    category,
  }) => {
    await importAll(imports, YNAB);

    const treats = (await categories.list()).find(({ name }) => name === 'Treats');
    expect(await accounts.list()).toMatchObject([
      { nickName: 'Checking', balance: eur('258') },
      { nickName: 'Savings', balance: eur('200') },
    ]);
    expect(await expenses.list({ filter: { flow: 'TRANSFER' } })).toHaveLength(2);
    expect(await expenses.list({ filter: { flow: 'SPENDING' } })).toMatchObject([
      {
        splits: [
          { categoryId: category('Groceries'), amount: eur('30') },
          { categoryId: treats.id, amount: eur('12') },
        ],
      },
    ]);
  });

  test('undo removes what the import added and nothing else, and the file can come again', async ({
    imports,
    accounts,
    expenses,
    categories,
  }) => {
    await accounts.save(anAccount({ nickName: 'Checking' }));
    await expenses.create(anExpense());
    const books = () =>
      Promise.all([accounts.list(), categories.list(), expenses.list(), imports.list()]);
    const before = await books();

    await imports.undo((await importAll(imports, YNAB)).id);

    expect(await books()).toEqual(before);
    expect(await importAll(imports, YNAB)).toMatchObject({ added: 3 });
  });

  test('with no rule, a row takes the category last used for its payee', async ({
    imports,
    accounts,
    expenses,
    category,
  }) => {
    await accounts.save(anAccount());
    await expenses.create(
      anExpense({ remarks: 'BAKERY 0112', date: '2026-01-01', categoryId: category('Groceries') }),
    );
    await expenses.create(
      anExpense({ remarks: 'Bakery 0207', date: '2026-02-01', categoryId: category('Eating out') }),
    );

    await importInto(imports, aStatement(MARCH.slice(0, 1)));

    expect((await expenses.list())[0]).toMatchObject({
      remarks: 'Bakery',
      categoryId: category('Eating out'),
    });
  });

  test('a viewer cannot import, and another household cannot see the file', async ({
    imports,
    owner,
    server,
    route,
  }) => {
    const id = await imports.upload(aStatement(MARCH));
    const viewer = await owner.invite('VIEWER');
    const stranger = await server.signUp({ email: 'stranger@example.com' }, route);

    await expectFailure(viewer.get('imports').upload(aStatement(MARCH)), 'FORBIDDEN');
    await expectFailure(viewer.get('imports').confirm(id), 'FORBIDDEN');
    await expectFailure(stranger.get('imports').preview(id), 'NOT_FOUND');
  });

  test('a file that is never confirmed is forgotten after a day', async ({
    imports,
    server,
    clock,
  }) => {
    const id = await imports.upload(aStatement(MARCH));

    clock.set(new Date('2026-03-16T13:00:00Z'));
    await server.runJob('forget files that were never imported');

    await expectFailure(imports.preview(id), 'NOT_FOUND');
  });
});
