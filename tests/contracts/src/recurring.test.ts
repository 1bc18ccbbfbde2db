import { anAccount, aRecurringEntry, eur } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';

const POST = 'post recurring entries';
const datesOf = (list) => list.map(({ date }) => date);

contract('Recurring', () => {
  test.beforeEach(({ accounts }) => accounts.save(anAccount()));

  test('what is coming is listed, soonest first, until its end', async ({ recurring }) => {
    await recurring.save(aRecurringEntry({ start: '2026-03-31' }));
    await recurring.save(
      aRecurringEntry({ start: '2026-03-20', every: 2, unit: 'WEEK', end: '2026-04-03' }),
    );

    expect(datesOf(await recurring.upcoming(60))).toEqual([
      '2026-03-20',
      '2026-03-31',
      '2026-04-03',
      '2026-04-30',
    ]);
  });

  test('saving posts what is already due: the 31st falls on 28 February', async ({
    recurring,
    expenses,
    category,
  }) => {
    const entry = await recurring.save(
      aRecurringEntry({ start: '2026-01-31', categoryId: category('Home') }),
    );

    expect(entry.lastPosted).toBe('2026-02-28');
    expect(await expenses.list()).toMatchObject([
      {
        date: '2026-02-28',
        amount: eur('900'),
        categoryId: category('Home'),
        recurringId: entry.id,
      },
      { date: '2026-01-31' },
    ]);
  });

  test('after three months of downtime each missed one is posted exactly once', async ({
    recurring,
    expenses,
    clock,
    server,
  }) => {
    await recurring.save(aRecurringEntry({ start: '2026-03-31' }));

    clock.set('2026-06-15T12:00:00Z');
    await Promise.all([server.runJob(POST), server.runJob(POST)]);
    await server.runJob(POST);

    expect(datesOf(await expenses.list())).toEqual(['2026-05-31', '2026-04-30', '2026-03-31']);
  });

  test('neither editing it nor deleting what it posted posts anything again', async ({
    recurring,
    expenses,
    server,
  }) => {
    const { id } = await recurring.save(aRecurringEntry({ start: '2026-03-01' }));
    await expenses.delete([(await expenses.list())[0].id]);

    await recurring.save(aRecurringEntry({ id, start: '2026-02-01', amount: '950' }));
    await server.runJob(POST);

    expect(await expenses.list()).toEqual([]);
    expect(await recurring.list()).toMatchObject([{ amount: eur('950') }]);
  });

  test('deleting it keeps what it has posted', async ({ recurring, expenses }) => {
    await recurring.delete((await recurring.save(aRecurringEntry({ start: '2026-03-01' }))).id);

    expect([(await recurring.list()).length, (await expenses.list()).length]).toEqual([0, 1]);
  });

  test.for([
    [{ every: 0 }, 'every'],
    [{ end: '2026-01-01' }, 'end'],
    [{ amount: '-1' }, 'amount'],
    [{ start: '2006-01-01', unit: 'DAY' }, 'start'],
  ])('%j is refused', async ([fields, field], { recurring }) => {
    await expectFailure(recurring.save(aRecurringEntry(fields)), 'BAD_USER_INPUT', field);
  });

  test('a retry with one key makes one entry, and posts once', async ({ recurring, expenses }) => {
    const save = () =>
      recurring.save(aRecurringEntry({ start: '2026-03-01', idempotencyKey: 'key' }));

    expect(await save()).toEqual(await save());
    expect(await expenses.list()).toHaveLength(1);
  });

  test('it can be a transfer', async ({ accounts, recurring, expenses }) => {
    await accounts.save(anAccount({ nickName: 'Savings' }));

    await recurring.save(aRecurringEntry({ start: '2026-03-01', toAcNumber: '2' }));

    expect(await accounts.list()).toMatchObject([
      { balance: eur('-900') },
      { balance: eur('900') },
    ]);
    expect(await expenses.list({ filter: { flow: 'TRANSFER' } })).toHaveLength(2);
    await expectFailure(
      recurring.save(aRecurringEntry({ toAcNumber: '1' })),
      'BAD_USER_INPUT',
      'toAcNumber',
    );
  });

  test('one date can be skipped', async ({ recurring, expenses, clock, server }) => {
    const { id } = await recurring.save(aRecurringEntry());

    await recurring.skip(id, '2026-05-01');
    await expectFailure(recurring.skip(id, '2026-05-02'), 'BAD_USER_INPUT', 'date');
    clock.set('2026-06-15T12:00:00Z');
    await server.runJob(POST);

    expect(datesOf(await expenses.list())).toEqual(['2026-06-01', '2026-04-01']);
  });

  test('what falls due while it is paused is never posted', async ({
    recurring,
    expenses,
    clock,
    server,
  }) => {
    const { id } = await recurring.save(aRecurringEntry({ isPaused: true }));
    clock.set('2026-05-15T12:00:00Z');
    await server.runJob(POST);

    await recurring.save(aRecurringEntry({ id, isPaused: false }));

    expect(await expenses.list()).toEqual([]);
    expect(datesOf(await recurring.upcoming(20))).toEqual(['2026-06-01']);
  });
});
