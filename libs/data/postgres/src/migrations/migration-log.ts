import { OutlayError } from '@outlay/domain';
import { createHash, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { reasonOf } from '../failures';
import { select, type SqlSession } from '../sql-session';
import type { Migration } from './read-migrations';

// The table and the lock are Prisma's own, so its tools and Outlay agree on what has been applied.
export const MIGRATION_LOG = '_prisma_migrations';
const MIGRATION_LOCK = 72707369;

/** Stops other processes from migrating until this transaction ends. */
export async function lockMigrations(session: SqlSession): Promise<void> {
  await session.exec(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
}

/** Reads the data as it is at one moment. No migration runs until the session has ended. */
export async function inSnapshot<T>(session: SqlSession, read: () => Promise<T>): Promise<T> {
  await session.exec(`SELECT pg_advisory_lock_shared(${MIGRATION_LOCK})`);
  await session.exec('BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY');
  // A failure leaves the session to be closed: a COPY cut short cannot take another statement.
  const result = await read();
  await session.exec('COMMIT');
  return result;
}

export async function appliedMigrations(session: SqlSession): Promise<string[]> {
  return (await readLog(session)).map(({ name }) => name).sort();
}

/** Refuses a database that applied other SQL than a migration's file now holds. */
export async function verifyChecksums(
  session: SqlSession,
  migrations: readonly Migration[],
): Promise<void> {
  for (const { name, checksum } of await readLog(session)) {
    const sql = migrations.find((migration) => migration.name === name)?.sql;
    if (sql === undefined) continue;
    // Git may check a file out with either line ending, and that is no change.
    const variants = [sql, sql.replace(/\r?\n/g, '\n'), sql.replace(/\r?\n/g, '\r\n')];
    if (variants.map(checksumOf).includes(checksum)) continue;
    throw new OutlayError(
      'CONFLICT',
      `prisma/migrations/${name}/migration.sql has changed since this database applied it. Put the original file back, from git or by installing Outlay again, and make the change in a new migration. If this is a development database, you can delete .data/ instead. Nothing was changed.`,
    );
  }
}

function checksumOf(sql: string): string {
  return createHash('sha256').update(sql).digest('hex');
}

async function readLog(session: SqlSession) {
  const log = await session.query(
    'SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = $1',
    [MIGRATION_LOG],
  );
  if (log.rows.length === 0) return [];
  return select(
    session,
    z.object({ name: z.string(), checksum: z.string() }),
    `SELECT migration_name AS name, checksum FROM ${MIGRATION_LOG}
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
}

export async function applyMigration(session: SqlSession, { name, sql }: Migration): Promise<void> {
  await session.exec(`
    CREATE TABLE IF NOT EXISTS ${MIGRATION_LOG} (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    )`);
  await session.exec(sql).catch((cause: unknown) => {
    throw new Error(`The migration ${name} failed and was undone: ${reasonOf(cause)}`, { cause });
  });
  await session.query(
    `INSERT INTO ${MIGRATION_LOG} (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksumOf(sql), name],
  );
}
