import type { BackupLog, BackupStatus } from '@outlay/domain';
import type { Connection } from '../database/connection';

const where = { kind: 'daily' };

export class PrismaBackupLog implements BackupLog {
  static readonly inject = ['connection'] as const;

  constructor(private readonly db: Connection) {}

  async read(): Promise<BackupStatus> {
    const row = await this.db.prisma.backupLog.findFirst({ where, omit: { kind: true } });
    return row ?? { takenAt: null, failure: null };
  }

  async note(status: Partial<BackupStatus>): Promise<void> {
    await this.db.prisma.backupLog.upsert({
      where,
      create: { ...where, ...status },
      update: status,
    });
  }

  async clearFailure(): Promise<void> {
    await this.db.prisma.backupLog.updateMany({
      where: { failure: { not: null } },
      data: { failure: null },
    });
  }
}
