import { OutlayError } from '@outlay/domain';
import { z } from 'zod';
import { select, type SqlSession } from '../sql-session';

/** A pooler does not carry these settings from one transaction to the next, so they must be defaults. */
export async function checkPooledDefaults(session: SqlSession): Promise<void> {
  await session.exec('RESET ALL');
  const wrong = await select(
    session,
    z.object({ needed: z.string() }),
    `SELECT needed FROM (VALUES
       ('search_path = public', current_schema() = 'public'),
       ($$default_transaction_isolation = 'read committed'$$,
         current_setting('default_transaction_isolation') = 'read committed'),
       ('synchronous_commit = on', current_setting('synchronous_commit') <> 'off')
     ) AS settings (needed, is_met) WHERE is_met IS NOT TRUE`,
  );
  if (wrong.length === 0) return;
  const commands = wrong.map(({ needed }) => `ALTER ROLE CURRENT_USER SET ${needed};`);
  throw new OutlayError(
    'CONFLICT',
    `Through a pooler, Outlay cannot change some of this database's defaults. As Outlay's user, run: ${commands.join(' ')} Then restart the pooler.`,
  );
}
