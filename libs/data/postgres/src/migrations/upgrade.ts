import type { Log } from '@outlay/domain';
import type { BackupFolder } from '../backups/backup-folder';
import { withSession } from '../postgres-session';
import { migrate, pendingMigrations } from './migrate';
import { appliedMigrations } from './migration-log';
import { readMigrations } from './read-migrations';

/** Migrates, after a backup if there is anything to lose. With no backup there is no migration. */
export function upgrade(
  url: string,
  backups: BackupFolder,
  log: Log,
  migrations = readMigrations(),
): Promise<void> {
  return withSession(url, async (session) => {
    const applied = await appliedMigrations(session);
    if (pendingMigrations(applied, migrations).length === 0) return;
    const file = applied.length > 0 && (await backups.takeBefore('migration', url));
    if (file) log.info('Took a backup before migrating.', { file });
    await migrate(session, migrations);
  });
}
