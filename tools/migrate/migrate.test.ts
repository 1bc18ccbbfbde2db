import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readMigrations } from '@outlay/postgres';
import { afterAll, expect, test } from 'vitest';
import { bin } from '../setup/run.js';

const scratch = mkdtempSync(join(tmpdir(), 'outlay-migrate-'));
cpSync('prisma', join(scratch, 'prisma'), { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (...args) =>
  spawnSync(
    process.execPath,
    [bin('tsx'), '--tsconfig', resolve('tsconfig.json'), resolve('tools/migrate/main.ts'), ...args],
    { cwd: scratch, encoding: 'utf8' },
  );

test(
  'a change to the schema fails the check until its migration is written',
  { timeout: 180_000 },
  () => {
    const schema = join(scratch, 'prisma/schema/ledger.prisma');
    const fields = 'shopId String? @map("shop_id")\nlabels String[] @default([])\n';
    writeFileSync(schema, readFileSync(schema, 'utf8').replace('model Expense {\n', `$&${fields}`));

    expect(run('--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('shop_id'),
    });
    expect(run('add_shop').status).toBe(0);

    const { name, sql } = readMigrations(join(scratch, 'prisma/migrations')).at(-1);
    expect(name).toMatch(/^\d{14}_add_shop$/);
    expect(sql.replace(/\s+/g, ' ').trim()).toBe(
      '-- AlterTable ALTER TABLE "expenses" ADD COLUMN "labels" TEXT[] NOT NULL DEFAULT ARRAY[]::TEXT[], ' +
        'ADD COLUMN "shop_id" TEXT COLLATE "C";',
    );
    expect(run('--check').status).toBe(0);
  },
);

test('a migration needs a name', () => {
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('Name the migration') });
});
