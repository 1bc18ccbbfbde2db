import { OutlayError } from '@outlay/domain';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { holdsData } from '../catalog';
import { inSnapshot } from '../migrations/migration-log';
import { withSession } from '../postgres-session';
import { backUp, DRAFT_ENDING } from './back-up';

const KEPT_FOR_EACH_EVENT = 3;
const ABANDONED_AFTER_MS = 60 * 60_000;

/**
 * The backups that Outlay takes by itself. Taking one returns its file, or nothing if it was taken
 * before or there is no data.
 */
export class BackupFolder {
  private readonly folder: string;

  constructor(
    dataDir: string,
    private readonly passphrase?: string,
    /** In place of the one in `dataDir`. It is never made: it may be a disk that is not mounted. */
    private readonly elsewhere?: string,
  ) {
    this.folder = elsewhere ?? join(dataDir, 'backups');
  }

  takeDaily(url: string, now: Date, kept: number): Promise<string | undefined> {
    return this.take(url, 'daily', now.toISOString().slice(0, 10), kept);
  }

  takeBefore(event: 'migration' | 'restore', url: string): Promise<string | undefined> {
    const stamp = new Date().toISOString().replaceAll(':', '-');
    return this.take(url, `before-${event}`, stamp, KEPT_FOR_EACH_EVENT);
  }

  private async take(url: string, kind: string, stamp: string, kept: number) {
    const name = `${kind}-${stamp}.outlay`;
    const file = join(this.folder, name);
    // Backups of an emptied database must never push out the last good ones.
    const hasData = () =>
      withSession(url, (session) => inSnapshot(session, () => holdsData(session)));
    if (existsSync(file) || !(await hasData())) return undefined;
    if (this.elsewhere && !existsSync(this.elsewhere)) {
      throw new OutlayError(
        'UNAVAILABLE',
        `The backup was not written: ${this.elsewhere} does not exist. Make or mount it, or change OUTLAY_BACKUP_DIR.`,
      );
    }
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await this.removeAbandonedDrafts();
    await backUp(url, file, this.passphrase);

    const ofThisKind = new RegExp(`^${kind}-[\\d.TZ-]+\\.outlay$`);
    const others = (await readdir(this.folder)).filter((n) => ofThisKind.test(n) && n !== name);
    for (const old of others
      .sort()
      .reverse()
      .slice(kept - 1)) {
      await rm(join(this.folder, old), { force: true });
    }
    return file;
  }

  private async removeAbandonedDrafts(): Promise<void> {
    const drafts = (await readdir(this.folder)).filter((name) => name.endsWith(DRAFT_ENDING));
    for (const draft of drafts.map((name) => join(this.folder, name))) {
      if (Date.now() - (await stat(draft)).mtimeMs > ABANDONED_AFTER_MS) await rm(draft);
    }
  }
}
