import { OutlayError } from '@outlay/domain';
import { randomUUID } from 'node:crypto';
import { createWriteStream, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { to as copyTo } from 'pg-copy-streams';
import { listTables, withColumns } from '../catalog';
import { publish } from '../durable-files';
import { reasonOf } from '../failures';
import { appliedMigrations, inSnapshot } from '../migrations/migration-log';
import { withSession, type PostgresSession } from '../postgres-session';
import { select } from '../sql-session';
import { END_OF_BACKUP, END_OF_TABLE, FORMAT, FORMAT_VERSION, Header } from './backup-format';
import { encrypted } from './encryption';
import { readBackup } from './read-backup';

export const DRAFT_ENDING = '.partial';

/** Writes everything as it was at one moment. The file appears only once it has been read back whole. */
export async function backUp(url: string, file: string, passphrase?: string): Promise<void> {
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
    throw new OutlayError('BAD_USER_INPUT', `${file} is not a file. Name the file to write.`);
  }
  const draft = `${file}.${randomUUID()}${DRAFT_ENDING}`;
  try {
    await withSession(url, (session) =>
      inSnapshot(session, () =>
        pipeline(
          contents(session),
          createGzip({ level: 3 }),
          (zipped: AsyncIterable<Uint8Array, void>) => encrypted(zipped, passphrase),
          createWriteStream(draft, { mode: 0o600, flush: true }),
        ),
      ),
    );
    await readBackup(draft, passphrase).catch(() => {
      throw new Error('what was written could not be read back, so the disk may be failing');
    });
    await publish(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    if (error instanceof OutlayError) throw error;
    const reason = reasonOf(error).replace(draft, file);
    throw new OutlayError('UNAVAILABLE', `The backup was not written: ${reason}.`);
  }
}

async function* contents(session: PostgresSession): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(await header(session))}\n`;
  for (const table of await listTables(session)) {
    yield `${JSON.stringify(table)}\n`;
    yield* session.client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`));
    yield `${END_OF_TABLE}\n`;
  }
  yield `${END_OF_BACKUP}\n`;
}

async function header(session: PostgresSession): Promise<Header> {
  const migrations = await appliedMigrations(session);
  if (migrations.length === 0) {
    throw new OutlayError('NOT_FOUND', 'This database holds no Outlay data to back up.');
  }
  const sequences = await select(
    session,
    Header.shape.sequences.element,
    `SELECT sequencename::text AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  const createdAt = new Date().toISOString();
  return { format: FORMAT, version: FORMAT_VERSION, createdAt, migrations, sequences };
}
