import type { Clock, Job, Log, Settings } from '@outlay/domain';
import { BackupFolder } from './backup-folder';

const RETRY_AFTER_MS = 60 * 60_000;

export class DailyBackupJob implements Job {
  static readonly inject = ['settings', 'clock', 'log'] as const;
  readonly name = 'take the daily backup';
  private notBefore = 0;

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  async run(): Promise<void> {
    const { dataDir, databaseUrl, dailyBackups } = this.settings;
    const now = this.clock.now();
    if (dailyBackups === 0 || now.getTime() < this.notBefore) return;
    try {
      const file = await new BackupFolder(dataDir).takeDaily(databaseUrl, now, dailyBackups);
      if (file) this.log.info('Took the daily backup.', { file });
    } catch (error) {
      // Retry seldom: on a nearly full disk, each attempt takes the database's last free space.
      this.notBefore = now.getTime() + RETRY_AFTER_MS;
      throw error;
    }
  }
}
