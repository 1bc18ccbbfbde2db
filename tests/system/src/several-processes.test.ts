import { openDatabaseExclusively, withSession } from '@outlay/postgres';
import { describe, expect } from 'vitest';
import { ApiClient } from '@outlay/testing/installation';
import { test as base } from './fixtures';
import { liveChanges } from './live-changes';

const DATABASES = {
  'on one server': async ({ outlay }, use) => {
    const database = await openDatabaseExclusively({ dataDir: outlay.dataDir }, console);
    await use({ DATABASE_URL: database.url });
    await database.close();
  },
  'behind PgBouncer': ({ hosted }, use) => use(hosted.pooled),
};

describe.each(Object.keys(DATABASES))('%s', (kind) => {
  const test = base.extend({
    database: DATABASES[kind],
    // They start at once on an empty database, so they also race to migrate it.
    pair: async ({ database, install }, use) => {
      const pair = [install(database), install(database)];
      await Promise.all(pair.map((each) => each.start()));
      await use(pair);
      await Promise.all(pair.map((each) => each.stop()));
    },
  });

  test('a change made through one process arrives live through the other', async ({ pair }) => {
    const [one, other] = pair;
    const owner = await one.visitor.signUp();
    const events = await liveChanges(other, owner);

    await owner.send(
      'mutation { createExpense(data: { remarks: "Tea", amount: 3, acNumber: 1 }) { id } }',
    );

    expect((await events.next()).value.data).toHaveProperty('householdChanged');
    expect(await new ApiClient(other, owner.token).send('{ expenses { remarks } }')).toEqual({
      expenses: [{ remarks: 'Tea' }],
    });
    await events.return();
  });

  test('wrong passwords at one process throttle the other', async ({ pair: [one, other] }) => {
    await one.visitor.signUp();
    const guess = (outlay) => outlay.visitor.signIn('a wrong password').catch(({ code }) => code);

    await expect.poll(() => guess(one), { interval: 1, timeout: 60_000 }).toBe('LIMIT_EXCEEDED');

    expect(await guess(other)).toBe('LIMIT_EXCEEDED');
  });

  test('a recurring entry that both find due is posted once', async ({ pair, database }) => {
    const owner = await pair[0].visitor.signUp();
    await owner.send(`mutation { saveRecurringEntry(data: {
    acNumber: 1, remarks: "Rent", amount: 900, every: 1, unit: MONTH, start: "2099-01-01"
  }) { id } }`);
    await Promise.all(pair.map((each) => each.stop()));
    const url = database.OUTLAY_DIRECT_DATABASE_URL ?? database.DATABASE_URL;
    const sql = (statement) => withSession(url, (session) => session.query(statement));
    await sql(`UPDATE recurring_entries SET start_date = '2020-01-01', end_date = '2020-12-31'`);

    // Each runs its jobs as it starts, and finishes them before it stops.
    await Promise.all(pair.map((each) => each.start()));
    await Promise.all(pair.map((each) => each.stop()));

    const { rows } = await sql('SELECT count(*)::integer FROM expenses GROUP BY date');
    expect(rows).toEqual(Array(12).fill({ count: 1 }));
  });
});
