import pg from 'pg';
import { z } from 'zod';
import { MIGRATION_LOG } from './migrations/migration-log';
import { select, type SqlSession } from './sql-session';

// Backups and the doctor ask the database what it holds, so a new table needs no change to them.

export const quote = pg.escapeIdentifier;
export const OUR_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';

export const Table = z.object({ table: z.string(), columns: z.array(z.string()) });
export type Table = z.infer<typeof Table>;

export function listTables(session: SqlSession): Promise<Table[]> {
  return select(
    session,
    Table,
    `SELECT relname::text AS table, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = ${OUR_SCHEMA} AND relkind = 'r' AND relname <> $1
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
    [MIGRATION_LOG],
  );
}

export function withColumns({ table, columns }: Table): string {
  return `${quote(table)} (${columns.map(quote).join(', ')})`;
}

const ForeignKey = Table.extend({
  name: z.string(),
  definition: z.string(),
  target: z.string(),
  targetColumns: z.array(z.string()),
});

export function listForeignKeys(session: SqlSession): Promise<z.infer<typeof ForeignKey>[]> {
  const names = (table: string, numbers: string) => `ARRAY(
    SELECT attname::text FROM unnest(${numbers}) WITH ORDINALITY AS key (number, place)
    JOIN pg_attribute ON attrelid = ${table} AND attnum = number ORDER BY place)`;
  return select(
    session,
    ForeignKey,
    `SELECT conname::text AS name, pg_get_constraintdef(pg_constraint.oid) AS definition,
       source.relname::text AS table, ${names('conrelid', 'conkey')} AS columns,
       target.relname::text AS target, ${names('confrelid', 'confkey')} AS "targetColumns"
     FROM pg_constraint
     JOIN pg_class source ON source.oid = conrelid JOIN pg_class target ON target.oid = confrelid
     WHERE contype = 'f' AND connamespace = ${OUR_SCHEMA} ORDER BY 1`,
  );
}

/** Whether anyone has stored anything. A failed sign-in on an empty installation does not count. */
export async function holdsData(session: SqlSession): Promise<boolean> {
  for (const { table } of await listTables(session)) {
    if (table === 'sign_in_attempts' || table === 'backup_log') continue;
    const { rows } = await session.query(`SELECT 1 FROM ${quote(table)} LIMIT 1`);
    if (rows.length > 0) return true;
  }
  return false;
}
