import { anAccount, anExpense, eur } from '@outlay/fakes';
import { expect, expectFailure, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

/** Does the work in a write that stays open, as a long import does, until it is let go. */
async function holdOpen(server, member, work) {
  let isWritten, letGo;
  const written = new Promise((resolve) => (isWritten = resolve));
  const journal = server.get('journalFor')(await member.asMember());
  const writing = journal.writeInTurn(async () => {
    await work();
    isWritten();
    await new Promise((resolve) => (letGo = resolve));
  });
  await Promise.race([written, writing]);
  return () => (letGo(), writing);
}

describe('on PostgreSQL', () => {
  test.override({ database: 'on PostgreSQL' });

  test('a save does not wait for an import to the same account, day and payee', async ({
    server,
    owner,
    accounts,
    expenses,
  }) => {
    await accounts.save(anAccount());
    await expenses.create(anExpense({ amount: '1' }));
    const finish = await holdOpen(server, owner, () =>
      expenses.create(anExpense({ amount: '20' })),
    );

    await expenses.create(anExpense({ amount: '300' }));

    expect(await accounts.list()).toMatchObject([{ balance: eur('-301') }]);
    await finish();
    expect(await accounts.list()).toMatchObject([{ balance: eur('-321') }]);
    expect(await server.get('prismaClient').$queryRaw`SELECT key FROM wrong_tallies`).toEqual([]);
  });

  test('a write that waits too long says why, and stores nothing', async ({
    server,
    owner,
    accounts,
  }) => {
    const prisma = () => server.get('connection').prisma;
    expect(await prisma().$queryRaw`SHOW lock_timeout`).toEqual([{ lock_timeout: '20s' }]);
    const finish = await holdOpen(server, owner, () => undefined);

    const impatient = server.get('unitOfWork').run(async () => {
      await prisma().$executeRaw`SET LOCAL lock_timeout = '10ms'`;
      await accounts.save(anAccount());
    });

    await expectFailure(impatient, 'UNAVAILABLE');
    await expect(impatient).rejects.toThrow('under way');
    await finish();
    expect(await accounts.list()).toEqual([]);
  });

  test('a statement that takes too long says so', async ({ server }) => {
    const connection = server.get('connection');

    const slow = connection.transaction(async () => {
      await connection.prisma.$executeRaw`SET LOCAL statement_timeout = '10ms'`;
      await connection.prisma.$executeRaw`SELECT pg_sleep(5)`;
    });

    await expectFailure(slow, 'LIMIT_EXCEEDED');
  });
});
