import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { BackupFolder } from '../backups/backup-folder';
import { dropEverything } from '../backups/drop-everything';
import { openDatabaseExclusively } from '../open-database';
import { withSession } from '../postgres-session';
import { appliedMigrations } from './migration-log';
import { upgrade } from './upgrade';

const notes = {
  name: '1_notes',
  sql: "CREATE TABLE notes (text text);\nINSERT INTO notes VALUES ('a');\n",
};
const notesFromWindows = { ...notes, sql: notes.sql.replaceAll('\n', '\r\n') };
const tags = { name: '2_tags', sql: 'CREATE TABLE tags (name text)' };
const silent = { info: () => {}, error: () => {} };

const dataDir = mkdtempSync(join(tmpdir(), 'outlay-'));
const { url, close } = await openDatabaseExclusively({ dataDir }, silent);
const startWith = (...migrations) => upgrade(url, new BackupFolder(dataDir), silent, migrations);

beforeEach(async () => {
  await withSession(url, dropEverything);
  rmSync(join(dataDir, 'backups'), { recursive: true, force: true });
});

afterAll(async () => {
  await close();
  rmSync(dataDir, { recursive: true });
});

test('a migration that was edited after it was applied stops the start, until it is put back', async () => {
  await startWith(notes);
  const edited = { ...notes, sql: notes.sql.replace('text)', 'integer)') };
  const refusal = /1_notes\/migration.sql has changed.*Put the original file back/;

  await expect(startWith(edited)).rejects.toThrow(refusal);
  await expect(startWith(edited, tags)).rejects.toThrow(refusal);

  expect(await withSession(url, appliedMigrations)).toEqual([notes.name]);
  expect(existsSync(join(dataDir, 'backups'))).toBe(false);
  await startWith(notes, tags);
  expect(await withSession(url, appliedMigrations)).toEqual([notes.name, tags.name]);
});

test.for([
  ['LF to CRLF', notes, notesFromWindows],
  ['CRLF to LF', notesFromWindows, notes],
])('a change of line endings from %s is no edit', async ([, applied, checkedOut]) => {
  await startWith(applied);

  await startWith(checkedOut, tags);

  expect(await withSession(url, appliedMigrations)).toEqual([notes.name, tags.name]);
});

test('processes that start at once take one backup, from before the migrations', async () => {
  await startWith(notes);
  const later = [tags, { name: '3_no_tags', sql: 'DROP TABLE tags' }];

  await Promise.all([1, 2, 3].map(() => startWith(notes, ...later)));

  expect(readdirSync(join(dataDir, 'backups'))).toHaveLength(1);
});
