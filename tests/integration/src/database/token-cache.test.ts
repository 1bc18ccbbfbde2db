import { withSession } from '@outlay/postgres';
import { expect, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

const elsewhere = (server, statement) =>
  withSession(server.get('settings').databaseUrl, (session) => session.exec(statement));

/** With triggers off, no news is sent, so a change shows only when the database is asked. */
const SILENTLY = 'SET session_replication_role = replica;';

async function remembering(server, token) {
  const name = async () => (await server.get('tokens').authenticate(token))?.name;
  await name();
  await expect.poll(() => server.get('database').isListening).toBe(true);
  await name();
  return name;
}

describe('on PostgreSQL', () => {
  test.override({ database: 'on PostgreSQL' });

  test('a token is remembered until another program revokes it', async ({ server, owner }) => {
    const name = await remembering(server, owner.token);
    await elsewhere(server, `${SILENTLY} UPDATE members SET name = 'Unheard'`);
    expect(await name()).not.toBe('Unheard');

    await elsewhere(server, 'DELETE FROM sessions');

    await expect.poll(name).toBeUndefined();
  });

  test('nothing remembered outlives the connection that listens', async ({ server, owner }) => {
    const name = await remembering(server, owner.token);

    await elsewhere(
      server,
      `${SILENTLY} DELETE FROM tokens;
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND pid <> pg_backend_pid()`,
    );

    await expect.poll(name).toBeUndefined();
    await expect.poll(() => server.get('database').isListening, { timeout: 10_000 }).toBe(true);
    expect(await name()).toBeUndefined();
  });
});
