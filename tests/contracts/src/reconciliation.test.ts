import {
  anExpense,
  anOfxStatement,
  aRecurringEntry,
  aStatement,
  aStatementWithBalances,
  aTransfer,
  eur,
  thisMonth,
  today,
} from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { importInto } from './importing';

const JANUARY = aStatementWithBalances([
  '2026-01-05,Salary,2000.00,2300.00',
  '2026-01-20,Rent,-900.00,1400.00',
  '2026-01-31,Market,-50.00,1350.00',
]);
const FEBRUARY = aStatementWithBalances([
  '2026-02-10,Dentist,-50.00,1300.00',
  '2026-02-20,Garage,-30.00,1270.00',
]);
const MARCH = aStatementWithBalances([
  '2026-03-01,Bakery,-5.00,1265.00',
  '2026-03-14,Books,-15.00,1250.00',
]);
const AGREED = { ledger: eur('1250'), bank: eur('1250'), difference: eur('0') };

async function causesIn(reconciliation) {
  return (await reconciliation.review('1')).discrepancies.flatMap(({ causes }) => causes);
}

contract('Reconciliation', () => {
  test.beforeEach(({ accounts }) => accounts.save({ nickName: 'Current' }));

  test('a balance typed for today stays when last quarter is imported', async ({
    accounts,
    imports,
    reports,
  }) => {
    await accounts.save({ acNumber: '1', balance: '1250', balanceOn: today });

    await importInto(
      imports,
      aStatement(['2025-10-05,Salary,2000.00', '2025-12-20,Rent,-1050.00']),
    );

    expect(await accounts.list()).toMatchObject([{ balance: eur('1250') }]);
    const { points } = await reports.netWorth({ from: '2025-09-01', to: '2025-12-31' });
    expect([points[0].amount, points.at(-1).amount]).toEqual([eur('300'), eur('1250')]);
  });

  test('a balance typed in mid-day moves with what is typed after it, and not with what is imported', async ({
    accounts,
    expenses,
    imports,
  }) => {
    await accounts.save({
      acNumber: '1',
      balance: '100',
      balanceOn: today,
      isBalanceProvisional: true,
    });

    await expenses.create(anExpense({ amount: '3' }));
    await importInto(imports, aStatement([`${today},Rent,-900.00`]));

    expect(await accounts.list()).toMatchObject([{ balance: eur('97') }]);
  });

  test.for([
    aStatementWithBalances(['2026-03-15,Dinner,-40.00,1210.00', '2026-03-17,Shop,-6.00,1204.00']),
    anOfxStatement(['2026-03-15,Dinner,-40.00,A', '2026-03-17,Shop,-6.00,B'], '2026-03-17,1204.00'),
  ])(
    'a balance typed in mid-day gives way to $name, which has the rest of that day',
    async (file, { accounts, imports, reconciliation, clock }) => {
      await accounts.save({
        acNumber: '1',
        balance: '1250',
        balanceOn: today,
        isBalanceProvisional: true,
      });
      clock.advance({ days: 5 });
      const upload = await imports.upload(file);

      const { agreements } = await imports.preview(upload, { acNumber: '1' });
      const { id } = await imports.confirm(upload, { acNumber: '1' });

      expect(agreements).toMatchObject([{ ledger: eur('1204'), difference: eur('0') }]);
      expect(await reconciliation.agreements()).toEqual(agreements);
      await imports.undo(id);
      expect(await accounts.list()).toMatchObject([{ balance: eur('1250') }]);
    },
  );

  test.for([
    ['in order', [JANUARY, FEBRUARY, MARCH]],
    ['backwards', [MARCH, FEBRUARY, JANUARY]],
    [
      'after a file with no balances',
      [aStatement(['2026-02-10,Dentist,-50.00']), MARCH, JANUARY, FEBRUARY],
    ],
  ])(
    'an empty account takes its balance from statements, %s',
    async ([, files], { accounts, imports, reconciliation }) => {
      expect(await reconciliation.agreements()).toEqual([]);

      for (const file of files) await importInto(imports, file);

      expect(await accounts.list()).toMatchObject([{ balance: eur('1250') }]);
      expect(await reconciliation.agreements()).toMatchObject([{ date: '2026-03-14', ...AGREED }]);
      expect((await reconciliation.review('1')).discrepancies).toEqual([]);
    },
  );

  test('a statement of one row gives its balance too', async ({ accounts, imports }) => {
    await importInto(imports, aStatementWithBalances(['2026-01-20,Interest,1.00,101.00']));

    expect(await accounts.list()).toMatchObject([{ balance: eur('101') }]);
  });

  test('a missing month is told, with its days, and the preview knows', async ({
    imports,
    reconciliation,
  }) => {
    await importInto(imports, JANUARY);
    const id = await imports.upload(MARCH);

    const preview = await imports.preview(id, { acNumber: '1' });
    const { agreements } = await imports.confirm(id, { acNumber: '1' });

    expect(agreements).toMatchObject([{ bank: eur('1250'), difference: eur('-80') }]);
    expect(preview.agreements).toEqual(agreements);
    expect((await reconciliation.review('1')).discrepancies).toMatchObject([
      {
        from: '2026-01-31',
        to: '2026-02-28',
        amount: eur('-80'),
        causes: [{ kind: 'GAP', period: { from: '2026-01-31', to: '2026-03-01' } }],
      },
    ]);
  });

  test('an adjustment is neither spending nor income, and is blamed once the month turns up', async ({
    imports,
    reconciliation,
    reports,
  }) => {
    await importInto(imports, JANUARY);
    await importInto(imports, MARCH);

    await reconciliation.adjust('1', '2026-02-28');

    expect(await reconciliation.agreements()).toMatchObject([AGREED]);
    expect(await reports.summary({ from: '2026-02-01', to: '2026-02-28' })).toMatchObject({
      spending: eur('0'),
      income: eur('0'),
    });
    await importInto(imports, FEBRUARY);
    expect((await causesIn(reconciliation))[0]).toMatchObject({
      kind: 'NOT_AT_BANK',
      expense: { stage: 'ADJUSTMENT' },
    });
  });

  test('an account with a figure of its own keeps it until the bank’s is adopted', async ({
    accounts,
    imports,
    reconciliation,
  }) => {
    await accounts.save({ acNumber: '1', balance: '100' });

    await importInto(imports, MARCH);

    expect(await reconciliation.agreements()).toMatchObject([{ ...AGREED, ledger: eur('80') }]);
    expect((await reconciliation.review('1')).discrepancies).toMatchObject([
      { from: null, amount: eur('1170') },
    ]);
    await reconciliation.adoptBalance('1');
    await importInto(imports, FEBRUARY);
    expect(await accounts.list()).toMatchObject([{ balance: eur('1250') }]);
  });

  test.for([
    ['DOUBLED', { remarks: 'Books', amount: '15', date: '2026-03-12' }, '1250'],
    ['NOT_AT_BANK', { remarks: 'Paid in cash', amount: '44', date: '2026-03-03' }, '1250'],
    ['NOT_YET_AT_BANK', { remarks: 'Cheque', amount: '44', date: '2026-03-13' }, '1206'],
  ])(
    'an entry that is %s is found and mended',
    async ([kind, typed, balance], { accounts, expenses, imports, reconciliation }) => {
      await importInto(imports, MARCH);
      const { id } = await expenses.create(anExpense(typed));
      expect((await causesIn(reconciliation))[0]).toMatchObject({ kind, expense: { id } });

      await reconciliation.mend({ acNumber: '1', kind, expenseId: id });

      expect(await reconciliation.agreements()).toMatchObject([AGREED]);
      expect(await accounts.list()).toMatchObject([{ balance: eur(balance) }]);
      await expectFailure(reconciliation.mend({ acNumber: '1', kind, expenseId: id }), 'CONFLICT');
    },
  );

  test('cash is counted, ticked, and an entry with the wrong sign turned round', async ({
    accounts,
    expenses,
    reconciliation,
  }) => {
    await accounts.save({ acNumber: '1', kind: 'CASH', balance: '100', balanceOn: '2026-03-01' });
    const lunch = await expenses.create(anExpense({ amount: '12', date: '2026-03-03' }));
    const slip = await expenses.create(
      anExpense({ amount: '5', isIncome: true, date: '2026-03-04' }),
    );

    await reconciliation.tick([lunch.id], true);
    await reconciliation.giveBalance({ acNumber: '1', date: '2026-03-10', amount: '83' });

    expect(await reconciliation.review('1')).toMatchObject({
      clearedBalance: eur('88'),
      discrepancies: [
        { amount: eur('-10'), causes: [{ kind: 'WRONG_SIGN', expense: { id: slip.id } }] },
      ],
    });
    await reconciliation.mend({ acNumber: '1', kind: 'WRONG_SIGN', expenseId: slip.id });
    expect(await reconciliation.agreements()).toMatchObject([
      { ledger: eur('83'), difference: eur('0') },
    ]);
    await reconciliation.removeBalance((await reconciliation.review('1')).givenBalances[0].id);
    expect(await reconciliation.agreements()).toMatchObject([{ date: '2026-03-01' }]);
  });

  const EARLY = aStatementWithBalances([
    '2026-03-01,Bakery,-5.00,1275.00',
    '2026-03-14,Books,-15.00,1260.00',
  ]);
  const LATE = aStatementWithBalances([
    '2026-03-01,Bakery,-5.00,1275.00',
    '2026-03-06,Fee,-10.00,1265.00',
    '2026-03-14,Books,-15.00,1250.00',
  ]);
  const EARLY_OFX = anOfxStatement(
    ['2026-03-01,Bakery,-5.00,1', '2026-03-10,Books,-15.00,2'],
    '2026-03-10,1260.00',
  );
  const LATE_OFX = anOfxStatement(
    ['2026-03-01,Bakery,-5.00,1', '2026-03-06,Fee,-10.00,3', '2026-03-10,Books,-15.00,2'],
    '2026-03-14,1250.00',
  );
  test.for([
    ['with running balances', [EARLY, LATE]],
    ['and the stale file comes second', [LATE, EARLY]],
    ['with closing balances alone', [EARLY_OFX, LATE_OFX]],
  ])(
    'only the row that a bank slips in late is new, %s',
    async ([, files], { expenses, imports, reconciliation }) => {
      for (const file of files) await importInto(imports, file);

      expect(await expenses.list()).toHaveLength(3);
      expect(await reconciliation.agreements()).toMatchObject([AGREED]);
    },
  );

  test('a pending row is in the balance, and not in the bank’s', async ({
    accounts,
    imports,
    reconciliation,
  }) => {
    await importInto(
      imports,
      aStatement(
        [
          '2026-03-10,Cafe,-20.00,,Pending',
          '2026-03-09,Bakery,-5.00,1265.00,Posted',
          '2026-03-14,Books,-15.00,1250.00,Posted',
        ],
        'Date,Description,Amount,Balance,Status',
      ),
    );

    expect(await accounts.list()).toMatchObject([{ balance: eur('1230') }]);
    expect(await reconciliation.agreements()).toMatchObject([AGREED]);
  });

  test('an entry dated later is not in today’s balance until its day', async ({
    accounts,
    expenses,
    clock,
  }) => {
    await expenses.create(anExpense({ amount: '300', date: '2026-04-10' }));

    expect(await accounts.save({ acNumber: '1', balance: '1000' })).toMatchObject({
      balance: eur('1000'),
      projectedBalance: eur('700'),
    });
    clock.set('2026-04-10T12:00:00Z');
    expect(await accounts.list()).toMatchObject([{ balance: eur('700') }]);
  });

  test('net worth steps up in the month that an account was opened', async ({
    accounts,
    reports,
  }) => {
    await accounts.save({ balance: '8000', openedOn: '2026-03-05' });

    const { points } = await reports.netWorth({ from: '2026-01-01', to: thisMonth.to });

    expect(points.map(({ amount }) => amount)).toEqual([eur('0'), eur('0'), eur('8000')]);
  });

  test('a closed account keeps its history, and takes nothing new', async ({
    accounts,
    expenses,
    recurring,
  }) => {
    await recurring.save(aRecurringEntry());
    await expenses.create(anExpense());

    await accounts.save({ acNumber: '1', isClosed: true });

    await expectFailure(expenses.create(anExpense()), 'BAD_USER_INPUT', 'acNumber');
    expect(await expenses.list()).toHaveLength(1);
    expect(await recurring.upcoming(30)).toEqual([]);
  });

  test('a balance needs an amount, and a day that has come', async ({ accounts }) => {
    await expectFailure(accounts.save({ balanceOn: today }), 'BAD_USER_INPUT', 'balance');
    await expectFailure(
      accounts.save({ balance: '1', balanceOn: '2062-03-15' }),
      'BAD_USER_INPUT',
      'balanceOn',
    );
  });

  test('a mistyped year is refused wherever a date is given', async ({
    accounts,
    expenses,
    reconciliation,
    transfers,
  }) => {
    const date = '1026-03-15';
    await accounts.save({ nickName: 'Savings' });

    await expectFailure(
      accounts.save({ balance: '1', balanceOn: date }),
      'BAD_USER_INPUT',
      'balanceOn',
    );
    await expectFailure(expenses.create(anExpense({ date })), 'BAD_USER_INPUT', 'date');
    await expectFailure(accounts.save({ openedOn: date }), 'BAD_USER_INPUT', 'openedOn');
    await expectFailure(
      reconciliation.giveBalance({ acNumber: '1', date, amount: '1' }),
      'BAD_USER_INPUT',
      'date',
    );
    await expectFailure(
      transfers.create(aTransfer({ receivedOn: date })),
      'BAD_USER_INPUT',
      'receivedOn',
    );
  });

  test('the activity tells who gave a balance, ticked an entry and made an adjustment', async ({
    activity,
    expenses,
    reconciliation,
  }) => {
    const { id } = await expenses.create(anExpense());
    await reconciliation.giveBalance({ acNumber: '1', date: today, amount: '5' });
    await reconciliation.tick([id], true);
    await reconciliation.adjust('1', today);

    expect((await activity.list()).slice(0, 3)).toMatchObject([
      { action: 'CREATED', subject: 'adjustment' },
      { action: 'CHANGED', changes: [{ field: 'stage', after: 'cleared' }] },
      { action: 'CREATED', subject: 'balance', title: 'Current' },
    ]);
  });
});
