import { OutlayError, type Log } from '@outlay/domain';
import { mkdir } from 'node:fs/promises';
import { Cluster } from './embedded/cluster';
import { isLocked, lockDirectory } from './embedded/directory-lock';
import { EmbeddedServer } from './embedded/embedded-server';
import { urlOfRunningServer } from './embedded/postmaster';
import { reasonOf } from './failures';

export interface Storage {
  readonly dataDir: string;
  /** When this is missing, the embedded database in `dataDir` is used. */
  readonly databaseUrl?: string | undefined;
}

export interface OpenDatabase {
  readonly url: string;
  /** Stops the database, if opening it started it. */
  close(): Promise<void>;
}

/** For the server, which must be the only Outlay on an embedded database. */
export async function openDatabaseExclusively(storage: Storage, log: Log): Promise<OpenDatabase> {
  if (storage.databaseUrl) return alreadyRunning(storage.databaseUrl);
  const database = await startEmbedded(storage.dataDir, log);
  if (database) return database;
  throw new OutlayError(
    'CONFLICT',
    `Another Outlay is using ${storage.dataDir}. Stop it, or set OUTLAY_DATA_DIR to another folder.`,
  );
}

/** For a command, which joins the running server's database or else starts it for a while. */
export async function openDatabaseShared(
  { dataDir, databaseUrl }: Storage,
  log: Log,
  ifMissing: 'create' | 'refuse',
): Promise<OpenDatabase> {
  if (databaseUrl) return alreadyRunning(databaseUrl);
  const cluster = Cluster.in(dataDir);
  if (ifMissing === 'refuse' && !cluster.exists) {
    throw new OutlayError(
      'NOT_FOUND',
      `There is no Outlay data in ${dataDir}. Check OUTLAY_DATA_DIR or DATABASE_URL.`,
    );
  }
  return (await startEmbedded(dataDir, log)) ?? alreadyRunning(await urlOfRunningServer(cluster));
}

export async function urlOfRunningDatabase({ dataDir, databaseUrl }: Storage): Promise<string> {
  if (databaseUrl) return databaseUrl;
  const cluster = Cluster.in(dataDir);
  if (cluster.exists && (await isLocked(dataDir))) return urlOfRunningServer(cluster);
  throw new OutlayError(
    'UNAVAILABLE',
    `The database in ${dataDir} runs only while Outlay does. Start Outlay, then ask again.`,
  );
}

function alreadyRunning(url: string): OpenDatabase {
  return { url, close: () => Promise.resolve() };
}

/** Returns nothing when another Outlay has the folder. */
async function startEmbedded(dataDir: string, log: Log): Promise<OpenDatabase | undefined> {
  const unlock = await mkdir(dataDir, { recursive: true, mode: 0o700 })
    .then(() => lockDirectory(dataDir))
    .catch((error: unknown) => {
      throw new OutlayError(
        'UNAVAILABLE',
        `Outlay cannot keep its data in ${dataDir} (${reasonOf(error)}). Set OUTLAY_DATA_DIR to a folder that it can write to.`,
      );
    });
  if (!unlock) return undefined;
  try {
    const server = await EmbeddedServer.start(Cluster.in(dataDir), log);
    return { url: server.url, close: () => server.stop().finally(unlock) };
  } catch (error) {
    await unlock();
    throw error;
  }
}
