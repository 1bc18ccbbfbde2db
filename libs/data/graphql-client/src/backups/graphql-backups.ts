import type { Backups, BackupStatus } from '@outlay/domain';
import { BackupStatusDocument } from '../generated/operations';
import type { Api } from '../transport/api';
import { toInstant } from '../transport/scalars';

export class GraphqlBackups implements Backups {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async status(): Promise<BackupStatus> {
    const { takenAt, failure } = (await this.api.query(BackupStatusDocument, {})).backupStatus;
    return { takenAt: takenAt && toInstant(takenAt), failure };
  }
}
