import { ROLES, THEMES } from '@outlay/domain';
import DataLoader from 'dataloader';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { prepared } from '../database/prepared';
import { sql } from '../database/sql';

const holderRow = z
  .object({
    hash: z.string(),
    expiresAt: column.instant.nullable(),
    id: z.string(),
    name: z.string(),
    email: z.string(),
    role: z.enum(ROLES),
    locale: z.string().nullable(),
    theme: z.enum(THEMES),
    hasTwoStep: z.boolean(),
    sessionId: z.string(),
    usesApiToken: z.boolean(),
    household: z.object({
      id: z.string(),
      name: z.string(),
      currency: column.currency,
      timeZone: z.string(),
      fetchesRates: z.boolean(),
      isDemo: z.boolean(),
    }),
  })
  .transform(({ hash, expiresAt, ...member }) => ({ hash, expiresAt, member }));

export type Holder = z.infer<typeof holderRow>;

/**
 * Finds the member for each request's token. Requests that arrive together share one statement,
 * in SQL because `include` would make it four.
 */
export function membersByToken(db: Connection) {
  async function loadAll(hashes: readonly string[]) {
    const holders = await db.read(
      holderRow,
      prepared(sql`
        SELECT t.hash, t.expires_at AS "expiresAt", m.id, m.name, m.email, m.locale, m.theme,
          CASE WHEN s.is_read_only THEN 'VIEWER' ELSE m.role END AS role,
          m.has_two_step AS "hasTwoStep", s.id AS "sessionId", s.is_api_token AS "usesApiToken",
          json_build_object('id', h.id, 'name', h.name, 'currency', h.currency,
            'timeZone', h.time_zone, 'fetchesRates', h.fetches_rates, 'isDemo', h.is_demo) AS household
        FROM tokens t
        JOIN sessions s ON s.id = t.session_id
        JOIN members m ON m.id = s.member_id
        JOIN households h ON h.id = m.household_id
        WHERE t.hash = ANY (${hashes}::text[]) AND t.kind = 'ACCESS'`),
    );
    return hashes.map((hash) => holders.find((holder) => holder.hash === hash));
  }
  return new DataLoader(loadAll, { cache: false, batchScheduleFn: (load) => setImmediate(load) });
}
