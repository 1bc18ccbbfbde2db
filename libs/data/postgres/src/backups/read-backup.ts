import { OutlayError } from '@outlay/domain';
import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { Table } from '../catalog';
import { codeOf, reasonOf } from '../failures';
import { END_OF_BACKUP, END_OF_TABLE, FORMAT, FORMAT_VERSION, Header } from './backup-format';
import { decrypted } from './encryption';

const BATCH_SIZE = 2 ** 20;

const AnyVersion = z.object({ format: z.literal(FORMAT), version: z.number() });

/** Reads a backup to its end, and hands its rows over a batch at a time. */
export async function readBackup(
  file: string,
  passphrase: string | undefined,
  load?: (table: Table, rows: string) => Promise<void>,
): Promise<Header> {
  let header: Header | undefined;
  let table: Table | undefined;
  let batch = '';
  let isWhole = false;

  for await (const line of linesOf(file, passphrase)) {
    if (!header) {
      header = readHeader(file, line);
    } else if (table) {
      if (line !== END_OF_TABLE) batch += `${line}\n`;
      if (line === END_OF_TABLE || batch.length > BATCH_SIZE) {
        if (batch) await load?.(table, batch);
        batch = '';
      }
      if (line === END_OF_TABLE) table = undefined;
    } else if (line === END_OF_BACKUP) {
      isWhole = true;
    } else {
      table = parse(file, Table, line);
    }
  }
  if (!header || !isWhole) throw damaged(file);
  return header;
}

function readHeader(file: string, line: string): Header {
  const { version } = parse(file, AnyVersion, line);
  if (version <= FORMAT_VERSION) return parse(file, Header, line);
  throw new OutlayError(
    'CONFLICT',
    `${file} is from a newer Outlay: its format is ${version}. Upgrade Outlay. Nothing was changed.`,
  );
}

function parse<T>(file: string, shape: z.ZodType<T>, line: string): T {
  try {
    return shape.parse(JSON.parse(line));
  } catch {
    throw damaged(file);
  }
}

/** Not readline, which also ends a line at characters that a remark may hold. */
async function* linesOf(file: string, passphrase: string | undefined): AsyncGenerator<string> {
  const zipped = Readable.from(decrypted(createReadStream(file), passphrase));
  const unzipped = pipeline(zipped, createGunzip(), () => undefined);
  const chunks: AsyncIterable<string> = unzipped.setEncoding('utf8');
  let unfinished = '';
  try {
    for await (const chunk of chunks) {
      const [first = '', ...rest] = chunk.split('\n');
      const lines = [unfinished + first, ...rest];
      unfinished = lines.pop() ?? '';
      yield* lines;
    }
  } catch (error) {
    if (error instanceof OutlayError) throw error;
    if (codeOf(error)?.startsWith('Z_')) throw damaged(file);
    throw new OutlayError('BAD_USER_INPUT', `${file} cannot be read: ${reasonOf(error)}.`);
  }
}

function damaged(file: string): OutlayError {
  return new OutlayError(
    'BAD_USER_INPUT',
    `${file} is cut short, damaged, or not an Outlay backup. Try another copy. Nothing was changed.`,
  );
}
