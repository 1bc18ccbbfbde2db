import { z } from 'zod';
import { select, type SqlSession } from '../sql-session';

export async function countRows(session: SqlSession, query: string): Promise<number> {
  const [row] = await select(
    session,
    z.object({ count: z.number() }),
    `SELECT count(*)::integer AS count FROM (${query}) AS found`,
  );
  return row?.count ?? 0;
}
