import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { KILLS } from './stress/kills';
import { test } from './fixtures';

test('while the database is down Outlay says so, and then recovers by itself', async ({
  outlay,
}) => {
  await outlay.start();
  const owner = await outlay.visitor.signUp();
  const health = async () => (await outlay.visitor.fetch('/healthz')).json();
  const settings = join(outlay.dataDir, 'postgres/postgresql.conf');

  renameSync(settings, `${settings}.away`);
  KILLS['database, every process'](outlay);

  await expect
    .poll(health, { timeout: 20_000 })
    .toEqual({ status: 'unavailable', reason: expect.stringContaining('cannot be reached') });
  await expect(owner.send('{ accounts { acNumber } }')).rejects.toMatchObject({
    code: 'UNAVAILABLE',
  });

  renameSync(`${settings}.away`, settings);

  await expect.poll(health, { timeout: 60_000 }).toEqual({ status: 'ok' });
  expect((await owner.send('{ accounts { acNumber } }')).accounts).toHaveLength(2);
});

test('a stale lock file that names some other process harms neither', async ({ outlay }) => {
  await outlay.start();
  await outlay.stop();
  writeFileSync(join(outlay.dataDir, 'postgres/postmaster.pid'), `${process.pid}\n`);

  await outlay.start();

  expect((await outlay.visitor.fetch('/healthz')).status).toBe(200);
});
