import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DetectingStatements } from './detecting-statements';
import { gist, read } from './testing/reading';
import { CAMT, MT940, OFX } from './testing/samples';

test.for([OFX, CAMT, MT940])('a file that is cut short says so', async (file) => {
  const { warnings } = await read(file.slice(0, -30));

  expect(warnings.join()).toContain('rows may be missing');
});

test('a table in HTML, and a statement in a zip, are read too', async () => {
  const html =
    '<html><table><tr><th>Date<th>Details<th>Amount<tr><td>2026-03-14<td><b>Shop</b><td>-4.50</table>';

  expect(await gist(html)).toBe('2026-03-14 -4.50');
  expect(await gist(zipSync({ 'a.txt': Buffer.from(MT940) }))).toBe(await gist(MT940));
});

function declaringSize(zip, size) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  return bytes;
}

test.for([
  ['empty', () => ' \n'],
  ['PDF is damaged', () => '%PDF-1.7'],
  ['workbook is damaged', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['No transactions', () => 'Dear reader, hello.'],
  ['50 MB', () => new Uint8Array(50 * 2 ** 20 + 1)],
  ['500,000 rows', () => 'a\n'.repeat(502_000)],
  ['too long', () => ','.repeat(200_000)],
  [
    '200 MB',
    () => declaringSize(zipSync({ 'xl/a.xml': new Uint8Array(9) }, { level: 0 }), 2 ** 30),
  ],
  ['200 levels', () => `<BkToCstmrStmt>${'<a>'.repeat(300)}`],
  ['entities', () => `<!DOCTYPE a [<!ENTITY b "c">]>${CAMT}`],
])('a refusal names its cause: %s', async ([cause, file]) => {
  await expect(read(file())).rejects.toMatchObject({
    name: 'OutlayError',
    message: expect.stringContaining(cause),
  });
});

test.for([
  [
    'labelled lines',
    'From: 01/03/2026 to 31/03/2026\n\nDate: 14/03/2026\nDescription: Shop\nAmount: -4.50\n\nDate: 15/03/2026\nDescription: Friend\nAmount: 20.00',
  ],
  [
    'columns lined up with spaces',
    'Date        Details     Debit   Credit\n14/03/2026  Shop         4.50\n15/03/2026  Friend               20.00',
  ],
])('plain text in %s is read', async ([, text]) => {
  expect(await gist(text)).toBe('2026-03-14 -4.50, 2026-03-15 20.00');
});

test('a reader’s own fault does not reach the user', async () => {
  const faulty = {
    recognises: () => true,
    read: () => Promise.reject(new TypeError('x is undefined')),
  };

  await expect(
    new DetectingStatements([faulty], null).read(Buffer.from('a')),
  ).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    message: expect.stringContaining('could not read this file'),
  });
});
