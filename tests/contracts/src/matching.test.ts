import {
  anAccount,
  anExpense,
  anOfxStatement,
  aReceipt,
  aRecurringEntry,
  aStatement,
  aTransfer,
  eur,
  thisMonth,
} from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { importInto, importTicked } from './importing';

const withStatus = (...rows) => aStatement(rows, 'Date,Description,Amount,Status');
const PENDING = withStatus('2026-03-02,CAFE,-20.00,Pending');
const POSTED = withStatus('2026-03-04,CAFE 0042 TOWN,-23.00,Posted');

contract('One payment through its stages,', () => {
  test.beforeEach(async ({ accounts }) => {
    await accounts.save(anAccount());
    await accounts.save(anAccount({ nickName: 'Savings' }));
  });

  test('a pending row is booked with a tip, and keeps its category and note', async ({
    imports,
    expenses,
    category,
  }) => {
    await importInto(imports, PENDING);
    const [{ id }] = await expenses.list();
    await expenses.update({ id, categoryId: category('Eating out'), note: 'Birthday' });

    expect(await importInto(imports, POSTED)).toMatchObject({ added: 0, matched: 1 });
    await importInto(imports, PENDING);

    expect(await expenses.list()).toMatchObject([
      {
        id,
        stage: 'CLEARED',
        amount: eur('23'),
        date: '2026-03-04',
        remarks: 'CAFE 0042 TOWN',
        categoryId: category('Eating out'),
        note: 'Birthday',
      },
    ]);
  });

  test('the older file, with the row still pending, may come second', async ({
    imports,
    expenses,
  }) => {
    await importInto(imports, POSTED);
    await importInto(imports, PENDING);

    expect(await expenses.list()).toMatchObject([{ stage: 'CLEARED', amount: eur('23') }]);
  });

  test('a pending row that vanishes is a question, until it is answered or booked', async ({
    imports,
    expenses,
    doubts,
  }) => {
    await importInto(imports, PENDING);
    expect(await importInto(imports, withStatus('2026-03-03,BOOKS,-9.00,Posted'))).toMatchObject({
      vanished: 1,
    });
    const [doubt] = await doubts.list();
    expect(doubt).toMatchObject({ kind: 'VANISHED', expense: { remarks: 'CAFE' } });

    await doubts.settle(doubt.id, true);
    expect(await expenses.list()).toHaveLength(1);
    await doubts.reopen(doubt.id);
    expect(await doubts.list('1')).toHaveLength(1);

    await importInto(imports, POSTED);
    expect([(await expenses.list()).length, await doubts.list()]).toEqual([2, []]);
  });

  test.for([
    [
      'the same id, payee and amount a day on is one entry',
      '2026-03-03,SHOP,-9.00,A',
      ['2026-03-03'],
    ],
    [
      'a reused id with another payee is new',
      '2026-03-03,KIOSK,-9.00,A',
      ['2026-03-03', '2026-03-02'],
    ],
    [
      'a reused id with another amount is new',
      '2026-03-03,SHOP,-9.50,A',
      ['2026-03-03', '2026-03-02'],
    ],
    ['another id is new', '2026-03-03,SHOP,-9.00,B', ['2026-03-03', '2026-03-02']],
    [
      'a correction replaces the row that it names',
      '2026-03-09,SHOP,-46.00,B,<CORRECTFITID>A<CORRECTACTION>REPLACE',
      ['2026-03-09'],
    ],
  ])('%s', async ([, row, dates], { imports, expenses }) => {
    await importInto(imports, anOfxStatement(['2026-03-02,SHOP,-9.00,A']));
    await importInto(imports, anOfxStatement([row]));

    expect((await expenses.list()).map(({ date }) => date)).toEqual(dates);
  });

  test('with no ids, a date has moved when a later file passes over the old one', async ({
    imports,
    expenses,
  }) => {
    await importInto(imports, aStatement(['2026-03-01,Rent,-900.00', '2026-03-02,Shop,-9.00']));
    await importInto(imports, aStatement(['2026-03-01,Rent,-900.00', '2026-03-04,Shop,-9.00']));

    expect(await expenses.list()).toMatchObject([{ date: '2026-03-04' }, { date: '2026-03-01' }]);
  });

  test('a run of like fares, worded anew in another format, keeps its days', async ({
    imports,
    expenses,
  }) => {
    await importInto(
      imports,
      anOfxStatement(['2026-03-02,POS Bus,-2.80,A', '2026-03-04,POS Bus,-2.80,B']),
    );
    await importInto(
      imports,
      aStatement([
        '2026-03-03,Rent,-900.00',
        '2026-03-04,BUS 0042 TOWN,-2.80',
        '2026-03-06,BUS 0042 TOWN,-2.80',
      ]),
    );

    const fares = await expenses.list({ filter: { search: 'bus' } });
    expect(fares.map(({ date }) => date)).toEqual(['2026-03-06', '2026-03-04', '2026-03-02']);
  });

  test.for(['RENT FLAT 4', 'J SMITH LETTINGS'])(
    'a schedule links to the months that were imported as %s',
    async (wording, { imports, expenses, recurring }) => {
      await importInto(
        imports,
        aStatement(
          ['2026-01-02', '2026-02-02', '2026-03-02'].map((date) => `${date},${wording},-900.00`),
        ),
      );

      const { id } = await recurring.save(aRecurringEntry({ start: '2026-01-01' }));

      expect((await expenses.list()).map(({ recurringId }) => recurringId)).toEqual([id, id, id]);
    },
  );

  test('a bill that is a cent off takes over its scheduled entry', async ({
    imports,
    expenses,
    recurring,
  }) => {
    const { id } = await recurring.save(
      aRecurringEntry({ remarks: 'Water', amount: '30', start: '2026-03-01' }),
    );

    await importTicked(imports, aStatement(['2026-03-02,WATER CO,-30.01']));

    expect(await expenses.list()).toMatchObject([
      { amount: eur('30.01'), date: '2026-03-02', recurringId: id, remarks: 'Water' },
    ]);
  });

  test('a schedule knows the bank’s wording, but not every shop in its town', async ({
    imports,
    expenses,
    recurring,
    clock,
    server,
  }) => {
    await importInto(
      imports,
      aStatement(['2026-01-17,FITCO TOWN,-25.00', '2026-02-17,FITCO TOWN,-25.00']),
    );
    const { id } = await recurring.save(
      aRecurringEntry({ remarks: 'Gym', amount: '25', start: '2026-01-17' }),
    );
    await importInto(
      imports,
      aStatement(['2026-03-15,FLORIST TOWN,-24.00', '2026-03-14,FITCO TOWN,-26.00']),
    );

    clock.advance({ days: 5 });
    await server.runJob('post recurring entries');

    expect((await expenses.list()).map(({ recurringId }) => recurringId)).toEqual([
      null,
      id,
      id,
      id,
    ]);
  });

  test('a schedule that is moved after it has posted does not post that month again', async ({
    expenses,
    recurring,
  }) => {
    const { id } = await recurring.save(aRecurringEntry({ start: '2026-03-01' }));

    await recurring.save(aRecurringEntry({ id, start: '2026-03-05' }));

    expect(await expenses.list()).toHaveLength(1);
    expect(await recurring.upcoming(30)).toMatchObject([{ date: '2026-04-05' }]);
  });

  test('parking is not swallowed by a lunch of the same price', async ({
    imports,
    expenses,
    doubts,
  }) => {
    await expenses.create(anExpense({ remarks: 'Lunch', amount: '12', date: '2026-03-02' }));

    await importTicked(imports, aStatement(['2026-03-03,PARKING GARAGE,-12.00']));
    const [doubt] = await doubts.list();
    await doubts.settle(doubt.id, false);

    expect(doubt).toMatchObject({ kind: 'SAME_ENTRY', isLikely: false });
    expect([(await expenses.list()).length, await doubts.list()]).toEqual([2, []]);
  });

  test('typing what was imported is a question; yes joins them, and can be taken back', async ({
    imports,
    expenses,
    doubts,
    receipts,
    category,
  }) => {
    await importInto(imports, POSTED);
    await receipts.attach((await expenses.list())[0].id, aReceipt());
    const typed = await expenses.create(
      anExpense({
        remarks: 'Café',
        amount: '20',
        date: '2026-03-02',
        categoryId: category('Eating out'),
      }),
    );
    const [{ id }] = await doubts.list();

    await doubts.settle(id, true);

    expect(await expenses.list()).toMatchObject([
      {
        id: typed.id,
        amount: eur('23'),
        stage: 'CLEARED',
        categoryId: category('Eating out'),
        receiptCount: 1,
      },
    ]);
    expect(await importInto(imports, POSTED)).toMatchObject({ added: 0 });
    await doubts.reopen(id);
    expect(await expenses.list()).toMatchObject([
      { amount: eur('23') },
      { amount: eur('20'), stage: 'ENTERED' },
    ]);
    await doubts.settle(id, true);
    await expenses.update({ id: typed.id, note: 'Edited' });
    await expectFailure(doubts.reopen(id), 'CONFLICT');
  });

  test('a purchase and a gift of one amount are no transfer', async ({ imports, reports }) => {
    await importTicked(imports, aStatement(['2026-03-02,CARD PAYMENT SHOE SHOP,-50.00']));
    await importTicked(imports, aStatement(['2026-03-03,TRANSFER FROM GRANNY,50.00']), '2');

    expect(await reports.summary(thisMonth)).toMatchObject({
      spending: eur('50'),
      income: eur('50'),
    });
  });

  test('money that reaches savings five days later is a transfer, and deleting one side leaves the other', async ({
    imports,
    expenses,
    bin,
  }) => {
    await importTicked(imports, aStatement(['2026-03-02,TRANSFER TO SAVINGS,-500.00']));
    await importTicked(imports, aStatement(['2026-03-07,DEPOSIT,500.00']), '2');
    const [arrived, sent] = await expenses.list({ filter: { flow: 'TRANSFER' } });

    const item = await expenses.delete([sent.id]);

    expect(await expenses.list()).toMatchObject([
      { id: arrived.id, transferId: null, date: '2026-03-07' },
    ]);
    await bin.restore(item);
    expect(await expenses.list({ filter: { flow: 'TRANSFER' } })).toHaveLength(2);
  });

  test('a transfer that was not accepted waits as a question', async ({
    imports,
    expenses,
    doubts,
  }) => {
    await importInto(imports, aStatement(['2026-03-02,TO SAVINGS,-500.00']));
    await importInto(imports, aStatement(['2026-03-07,FROM CURRENT,500.00']), {
      acNumber: '2',
      answers: { moneyOut: 'NEGATIVE' },
    });
    const [doubt] = await doubts.list('1');

    await doubts.settle(doubt.id, true);
    expect(await expenses.list({ filter: { flow: 'TRANSFER' } })).toHaveLength(2);
    await doubts.reopen(doubt.id);

    expect(await doubts.list()).toMatchObject([{ kind: 'TRANSFER', isLikely: true }]);
  });

  test('each bank takes over its own side of a typed transfer', async ({
    imports,
    expenses,
    transfers,
  }) => {
    const { id } = await transfers.create(aTransfer({ date: '2026-03-01' }));

    await importTicked(imports, aStatement(['2026-03-02,TO SAVINGS,-200.00']));
    await importTicked(imports, aStatement(['2026-03-04,FROM CURRENT,200.00']), '2');

    expect(await expenses.list()).toMatchObject([
      { date: '2026-03-04', transferId: id },
      { date: '2026-03-02', transferId: id },
    ]);
  });

  test('a schedule that waits posts nothing, and takes the bank’s row', async ({
    imports,
    expenses,
    recurring,
    category,
  }) => {
    const { id } = await recurring.save(
      aRecurringEntry({ start: '2026-03-01', waitsForBank: true, categoryId: category('Home') }),
    );
    expect([await expenses.list(), await recurring.upcoming(0)]).toMatchObject([
      [],
      [{ date: '2026-03-01' }],
    ]);

    await importInto(imports, aStatement(['2026-03-03,RENT MARCH,-905.00']));

    expect(await expenses.list()).toMatchObject([
      { recurringId: id, categoryId: category('Home') },
    ]);
    expect(await recurring.upcoming(0)).toEqual([]);
  });

  test('a payment that the bank makes early is not posted again', async ({
    imports,
    expenses,
    recurring,
    clock,
    server,
  }) => {
    await recurring.save(aRecurringEntry({ start: '2026-03-17' }));
    await importInto(imports, aStatement(['2026-03-14,RENT,-900.00']));

    clock.advance({ days: 5 });
    await server.runJob('post recurring entries');

    expect(await expenses.list()).toHaveLength(1);
  });
});
