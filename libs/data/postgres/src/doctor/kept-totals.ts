import { z } from 'zod';
import { quote } from '../catalog';
import { inTransaction, select, type SqlSession } from '../sql-session';
import { countRows } from './count-rows';

/** A table of totals has a view of the same name after `expected_`, which computes it afresh. */
async function keptTables(session: SqlSession) {
  const views = await select(
    session,
    z.object({ name: z.string() }),
    `SELECT substring(viewname FROM '^expected_(.+)') AS name FROM pg_views
     WHERE schemaname = current_schema() AND viewname ~ '^expected_.' ORDER BY 1`,
  );
  return views.map(({ name }) => ({ name, kept: quote(name), fresh: quote(`expected_${name}`) }));
}

export async function* wrongTotals(session: SqlSession): AsyncGenerator<string> {
  for (const { name, kept, fresh } of await keptTables(session)) {
    const count = await countRows(
      session,
      `WITH fresh AS MATERIALIZED (TABLE ${fresh})
       (TABLE ${kept} EXCEPT ALL TABLE fresh) UNION ALL (TABLE fresh EXCEPT ALL TABLE ${kept})`,
    );
    if (count > 0) {
      yield `${name} does not match the entries. "outlay doctor --repair" computes it again.`;
    }
  }
}

export function recomputeTotals(session: SqlSession): Promise<void> {
  return inTransaction(session, async () => {
    await session.exec('LOCK expenses IN SHARE MODE');
    for (const { kept, fresh } of await keptTables(session)) {
      await session.exec(`DELETE FROM ${kept}; INSERT INTO ${kept} TABLE ${fresh}`);
    }
  });
}
