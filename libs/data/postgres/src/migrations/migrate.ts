import { OutlayError } from '@outlay/domain';
import { inTransaction, type SqlSession } from '../sql-session';
import { appliedMigrations, applyMigration, lockMigrations } from './migration-log';
import { readMigrations, type Migration } from './read-migrations';

/** Brings the database up to date. Each migration is applied whole, and by one process only. */
export async function migrate(
  session: SqlSession,
  migrations: readonly Migration[] = readMigrations(),
): Promise<void> {
  const applyNext = async () => {
    await lockMigrations(session);
    const [next] = pendingMigrations(await appliedMigrations(session), migrations);
    if (next) await applyMigration(session, next);
    return next;
  };
  while (await inTransaction(session, applyNext));
}

/** What is left to apply. Data that a later version of Outlay has migrated is refused. */
export function pendingMigrations(
  applied: readonly string[],
  migrations: readonly Migration[],
  subject = 'database',
): Migration[] {
  const unknown = applied.find((name) => !migrations.some((known) => known.name === name));
  if (unknown) {
    throw new OutlayError(
      'CONFLICT',
      `This ${subject} is from a newer Outlay: it has the migration ${unknown}. Upgrade Outlay. Nothing was changed.`,
    );
  }
  return migrations.filter(({ name }) => !applied.includes(name));
}
