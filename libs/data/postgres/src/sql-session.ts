import type { ZodType } from 'zod';

/** One connection to PostgreSQL. PGlite fits this interface without an adapter. */
export interface SqlSession {
  query(statement: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  /** Runs any number of statements, with no values. */
  exec(script: string): Promise<unknown>;
}

export async function select<Row>(
  session: SqlSession,
  row: ZodType<Row>,
  statement: string,
  values?: unknown[],
): Promise<Row[]> {
  const { rows } = await session.query(statement, values);
  return rows.map((each) => row.parse(each));
}

export async function inTransaction<T>(session: SqlSession, work: () => Promise<T>): Promise<T> {
  await session.exec('BEGIN');
  try {
    const result = await work();
    await session.exec('COMMIT');
    return result;
  } catch (error) {
    // A lost connection has rolled back already, so report the original error.
    await session.exec('ROLLBACK').catch(() => undefined);
    throw error;
  }
}
