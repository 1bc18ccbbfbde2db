import { z } from 'zod';
import { OUR_SCHEMA } from '../catalog';
import { select, type SqlSession } from '../sql-session';

/** Empties the schema. Dropping it would lose its grants, and extensions that we may not create. */
export async function dropEverything(session: SqlSession): Promise<void> {
  const objects = await select(
    session,
    z.object({ type: z.string(), identity: z.string() }),
    `SELECT object.type, object.identity
     FROM pg_depend own, pg_identify_object(classid, objid, 0) object
     WHERE refclassid = 'pg_namespace'::regclass AND refobjid = ${OUR_SCHEMA}
       AND object.type IN ('table', 'view', 'materialized view', 'sequence', 'function', 'type')
       AND NOT EXISTS (
         SELECT FROM pg_depend
         WHERE (classid, objid) = (own.classid, own.objid) AND deptype IN ('e', 'i'))
     ORDER BY object.type = 'table' DESC`,
  );
  for (const { type, identity } of objects) {
    await session.exec(`DROP ${type} IF EXISTS ${identity} CASCADE`);
  }
}
