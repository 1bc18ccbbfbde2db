import type { Backups, BackupStatus, Changes } from '@outlay/domain';
import { LiveViewModel } from '../state';

export class BackupsViewModel extends LiveViewModel<BackupStatus> {
  static readonly inject = ['backups', 'changes'] as const;

  constructor(
    private readonly backups: Backups,
    changes: Changes,
  ) {
    super(changes);
  }

  protected load(): Promise<BackupStatus> {
    return this.backups.status();
  }
}

declare module '@outlay/di' {
  interface Ports {
    backupsViewModel: BackupsViewModel;
  }
}
