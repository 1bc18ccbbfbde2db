import type { ForMember } from '../members';

/** How the daily backups of the whole installation are going. */
export interface BackupStatus {
  /** When the last one that could be read back was taken. */
  readonly takenAt: Date | null;
  /** Why the last try failed. Null when it did not. */
  readonly failure: string | null;
}

export interface Backups {
  /** For an owner. */
  status(): Promise<BackupStatus>;
}

/** In the database, because the process that takes backups may not be the one that is asked. */
export interface BackupLog {
  read(): Promise<BackupStatus>;
  note(status: Partial<BackupStatus>): Promise<void>;
  clearFailure(): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    backups: Backups;
    backupsFor: ForMember<Backups>;
    backupLog: BackupLog;
  }
}
