import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { migrate } from '../migrations/migrate';
import { upgrade } from '../migrations/upgrade';
import { openDatabaseExclusively } from '../open-database';
import { withSession } from '../postgres-session';
import { backUp } from './back-up';
import { BackupFolder } from './backup-folder';
import { DailyBackupJob } from './daily-backup-job';
import { dropEverything } from './drop-everything';
import { checkBackup, restore } from './restore';

const first = {
  name: '1_notes',
  sql: `CREATE TABLE notes (id serial PRIMARY KEY, text text, reply_to integer REFERENCES notes)`,
};
const second = { name: '2_rename', sql: 'ALTER TABLE notes RENAME text TO body' };
const silent = { info: () => {}, error: () => {} };

const dataDir = mkdtempSync(join(tmpdir(), 'outlay-'));
const file = join(dataDir, 'backup.outlay');
const { url, close } = await openDatabaseExclusively({ dataDir }, silent);
const sql = (statement, values) =>
  withSession(url, async (session) => (await session.query(statement, values)).rows);
const automatic = () => readdirSync(join(dataDir, 'backups'));

beforeEach(async () => {
  rmSync(join(dataDir, 'backups'), { recursive: true, force: true });
  await withSession(url, dropEverything);
  await withSession(url, (session) => migrate(session, [first]));
  await sql(`INSERT INTO notes (text) VALUES ('kept')`);
});
afterAll(async () => {
  await close();
  rmSync(dataDir, { recursive: true });
});

test('any text comes back as it was, and so does the next number', async () => {
  const texts = ['\\.', 'end', 'a\n\\.\nend\r\n', '\t\u2028💶', '\\N', '', null, 'é'.repeat(2e6)];
  await sql('INSERT INTO notes (text) SELECT unnest($1::text[])', [texts]);
  await sql(`INSERT INTO notes (text) VALUES ('in a later batch')`);
  await sql('UPDATE notes SET reply_to = 10');
  const before = await sql('TABLE notes ORDER BY id');

  await backUp(url, file);
  await restore(url, await checkBackup(file, [first]), { overwrite: true });

  expect(await sql('TABLE notes ORDER BY id')).toEqual(before);
  expect(await sql('INSERT INTO notes DEFAULT VALUES RETURNING id')).toEqual([{ id: 11 }]);
});

test('an older backup loads through the migrations that came after it', async () => {
  await backUp(url, file);

  await restore(url, await checkBackup(file, [first, second]), { overwrite: true });

  expect(await sql('SELECT body FROM notes')).toEqual([{ body: 'kept' }]);
});

test('a backup from a newer Outlay is refused', async () => {
  await backUp(url, file);

  await expect(checkBackup(file, [])).rejects.toThrow('from a newer Outlay');
});

test('a restore that fails half way changes nothing', async () => {
  await backUp(url, file);
  await sql(`UPDATE notes SET text = 'newer'`);
  const backup = await checkBackup(file, [first, { name: '2_broken', sql: 'NONSENSE' }]);

  await expect(restore(url, backup, { overwrite: true })).rejects.toThrow('2_broken failed');
  expect(await sql('SELECT text FROM notes')).toEqual([{ text: 'newer' }]);
});

test('a file cut at any byte, or changed in its data, is refused', async () => {
  await backUp(url, file);
  const whole = readFileSync(file);
  const cut = [...whole.keys()].map((length) => whole.subarray(0, length));
  const changed = [20, 60, whole.length - 6].map((at) => whole.map((b, i) => (i === at ? ~b : b)));
  const withNoEnd = gzipSync(gunzipSync(whole).subarray(0, -4));

  for (const content of [...cut, ...changed, withNoEnd, 'Some other file']) {
    writeFileSync(file, content);
    await expect(checkBackup(file, [first])).rejects.toThrow('cut short, damaged, or not');
  }
});

test('a migration comes after a backup of what was there', async () => {
  await upgrade(url, new BackupFolder(dataDir), silent, [first, second]);

  const [name] = automatic();
  const { header } = await checkBackup(join(dataDir, 'backups', name), [first, second]);
  expect(header.migrations).toEqual([first.name]);
  expect(await sql('SELECT body FROM notes')).toEqual([{ body: 'kept' }]);
});

test('the newest daily backups are kept, and an emptied database pushes none out', async () => {
  const runOn = (day) =>
    new DailyBackupJob(
      { dataDir, databaseUrl: url, dailyBackups: 2 },
      { now: () => new Date(day) },
      silent,
    ).run();

  for (const day of ['2030-01-01', '2030-01-02', '2030-01-02', '2030-01-03']) await runOn(day);
  await sql('DELETE FROM notes');
  await runOn('2030-01-04');

  expect(automatic()).toEqual(['daily-2030-01-02.outlay', 'daily-2030-01-03.outlay']);
});

test('an encrypted backup needs its passphrase, and is refused when cut', async () => {
  await backUp(url, file, 'open sesame');
  await sql('DELETE FROM notes');

  expect(() => gunzipSync(readFileSync(file))).toThrow();
  await expect(checkBackup(file, [first])).rejects.toThrow('is encrypted');
  await expect(checkBackup(file, [first], 'open barley')).rejects.toThrow('does not open');
  await restore(url, await checkBackup(file, [first], 'open sesame'));
  expect(await sql('SELECT text FROM notes')).toEqual([{ text: 'kept' }]);

  writeFileSync(file, readFileSync(file).subarray(0, -1));
  await expect(checkBackup(file, [first], 'open sesame')).rejects.toThrow('cut short');
});
