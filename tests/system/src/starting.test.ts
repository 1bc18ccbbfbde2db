import { withSession } from '@outlay/postgres';
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { test } from './fixtures';

const refusal = (words) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^.*${words}.*\n$`)),
});

test('a running Outlay keeps its folder and its port', async ({ outlay, install }) => {
  await outlay.start();
  const { port } = new URL(outlay.address);
  expect(outlay.output).toMatch(/^The database is PostgreSQL \d+\.\d+, from /m);

  expect(await outlay.run(['start'])).toEqual(refusal('Another Outlay is using'));
  expect(await install({ PORT: port }).run(['start'])).toEqual(refusal(`Port ${port} is taken`));
  expect((await outlay.visitor.fetch('/healthz')).status).toBe(200);
});

test('a database that cannot be reached gets one line, with no password', async ({ outlay }) => {
  await outlay.start();
  const url = await outlay.databaseUrl();
  await outlay.stop();

  const result = await outlay.run(['start'], { DATABASE_URL: url });

  expect(result).toEqual(refusal('cannot be reached.*DATABASE_URL'));
  expect(result.stderr).not.toContain(new URL(url).password);
});

test('files of another PostgreSQL version are left alone', async ({ outlay }) => {
  const cluster = join(outlay.dataDir, 'postgres');
  mkdirSync(cluster, { recursive: true });
  writeFileSync(join(cluster, 'PG_VERSION'), '14\n');

  expect(await outlay.run(['start'])).toEqual(refusal('PostgreSQL 14.*outlay backup'));
  expect(readdirSync(outlay.dataDir, { recursive: true })).toHaveLength(2);
});

test('an Outlay older than its database does not start', async ({ outlay }) => {
  await outlay.start();
  await withSession(await outlay.databaseUrl(), (session) =>
    session.exec(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
      VALUES ('', '', '99990101000000_future', now())`),
  );
  await outlay.stop();

  expect(await outlay.run(['start'])).toEqual(refusal('newer Outlay.*99990101000000_future'));
});

test('SIGTERM lets a request finish, then stops the database', async ({ outlay }) => {
  await outlay.start();
  const { token } = await outlay.visitor.signUp();
  const slow = request(`${outlay.address}/graphql`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      expect: '100-continue',
    },
  });
  await once(slow, 'continue');

  const stopped = outlay.stop('SIGTERM');
  const health = () => outlay.visitor.fetch('/healthz').then(({ ok }) => ok, String);
  await expect.poll(health, { timeout: 20_000 }).not.toBe(true);
  const query =
    'mutation { createExpense(data: {remarks: "", amount: 5, acNumber: 1}) { amount } }';
  const [response] = await once(slow.end(JSON.stringify({ query })), 'response');

  expect(JSON.parse(await text(response))).toEqual({ data: { createExpense: { amount: '5.00' } } });
  expect(await stopped).toBe(0);
  expect(existsSync(join(outlay.dataDir, 'postgres/postmaster.pid'))).toBe(false);
});

test('the bundle serves the schema that the source declares', async ({ outlay }) => {
  await outlay.start();
  const print = (schema) => printSchema(lexicographicSortSchema(schema));

  const served = buildClientSchema(await outlay.visitor.send(getIntrospectionQuery()));

  expect(print(served)).toBe(print(buildSchema(readFileSync('schema.graphql', 'utf8'))));
});
