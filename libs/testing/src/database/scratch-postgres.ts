import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { migrate, openDatabaseExclusively, withSession, type OpenDatabase } from '@outlay/postgres';

const quiet = { info: () => undefined, error: () => undefined };

/** The real embedded server, migrated, in a folder that closing it removes. */
export async function startScratchPostgres(): Promise<OpenDatabase> {
  const dataDir = await mkdtemp(join(tmpdir(), 'outlay-test-'));
  const database = await openDatabaseExclusively({ dataDir }, quiet);
  await withSession(database.url, migrate);
  return {
    url: database.url,
    close: () => database.close().finally(() => rm(dataDir, { recursive: true, force: true })),
  };
}
