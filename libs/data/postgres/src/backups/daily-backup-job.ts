import type { BackupLog, Clock, Job, Log, Settings } from '@outlay/domain';
import { reasonOf } from '../failures';
import { BackupFolder } from './backup-folder';

const RETRY_AFTER_MS = 60 * 60_000;

export class DailyBackupJob implements Job {
  static readonly inject = ['settings', 'clock', 'log', 'backupLog'] as const;
  readonly name = 'take the daily backup';
  private notBefore = 0;

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly backupLog?: BackupLog,
  ) {}

  async run(): Promise<void> {
    const { dataDir, databaseUrl, dailyBackups, backupDir, backupPassphrase } = this.settings;
    const now = this.clock.now();
    if (dailyBackups === 0 || now.getTime() < this.notBefore) return;
    try {
      const folder = new BackupFolder(dataDir, backupPassphrase, backupDir);
      const file = await folder.takeDaily(databaseUrl, now, dailyBackups);
      if (!file) return await this.backupLog?.clearFailure();
      this.log.info('Took the daily backup.', { file });
      await this.backupLog?.note({ takenAt: now, failure: null });
    } catch (error) {
      // Retry seldom: on a nearly full disk, each attempt takes the database's last free space.
      this.notBefore = now.getTime() + RETRY_AFTER_MS;
      await this.backupLog?.note({ failure: reasonOf(error) });
      throw error;
    }
  }
}
