import { Prisma } from '../generated/client';

/** Whatever is put in a statement with `${}` is sent as a parameter, never as SQL. */
export const sql = Prisma.sql;
export type Sql = Prisma.Sql;

export function literal(number: number): Sql {
  return Prisma.raw(number.toFixed());
}

export function allOf(conditions: readonly (Sql | false)[]): Sql {
  return Prisma.join(
    conditions.filter((condition) => condition !== false),
    ' AND ',
  );
}

export function lockOn(name: string, alone: boolean): Sql {
  return alone
    ? sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`
    : sql`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
}
