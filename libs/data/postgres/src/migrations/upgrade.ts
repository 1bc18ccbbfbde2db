import type { Log } from '@outlay/domain';
import type { BackupFolder } from '../backups/backup-folder';
import { withSession } from '../postgres-session';
import { migrate, pendingMigrations } from './migrate';
import { appliedMigrations, verifyChecksums } from './migration-log';
import { readMigrations } from './read-migrations';

/** What a start does: verifies the applied migrations, takes a backup, and applies the new ones. */
export function upgrade(
  url: string,
  backups: BackupFolder,
  log: Log,
  migrations = readMigrations(),
): Promise<void> {
  return withSession(url, async (session) => {
    // Another process that starts now must not back up what this one has half migrated.
    await session.exec(`SELECT pg_advisory_lock(hashtextextended('upgrade', 0))`);
    const applied = await appliedMigrations(session);
    const pending = pendingMigrations(applied, migrations);
    await verifyChecksums(session, migrations);
    if (pending.length === 0) return;
    const file = applied.length > 0 && (await backups.takeBefore('migration', url));
    if (file) log.info('Took a backup before migrating.', { file });
    await migrate(session, migrations);
  });
}
