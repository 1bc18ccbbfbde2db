import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { gist, read } from './reading';
import { CAMT, MT940, OFX, QIF } from './samples';
import { aWorkbook } from './workbook';

const HEADER = ['Date', 'Details', 'Amount'];

test('OFX keeps the day as written, takes a decimal comma, and loses no row to a reused id', async () => {
  expect(await read(OFX)).toMatchObject({
    format: 'ofx',
    transactions: [
      {
        date: '2026-03-14',
        amount: '-4.50',
        remarks: 'Fish & Chips <5 · Card',
        currency: 'EUR',
        account: '42',
      },
      { date: '2026-03-15', amount: '20.00', remarks: 'Friend', reference: '1' },
    ],
    warnings: [],
  });
});

test('OFX with no signs takes them from the type', async () => {
  expect(await gist(OFX.replace('-4,50', '4,50'))).toBe('2026-03-14 -4.50, 2026-03-15 20.00');
});

test.for([OFX, CAMT, MT940])('a file that is cut short says so', async (file) => {
  const { warnings } = await read(file.slice(0, -30));

  expect(warnings.join()).toContain('rows may be missing');
});

test('CAMT counts a batch once, and leaves out what is not booked', async () => {
  expect(await read(CAMT)).toMatchObject({
    format: 'camt053',
    transactions: [
      { date: '2026-03-14', amount: '-4.50', remarks: 'Shop · Invoice 7', currency: 'EUR' },
    ],
    warnings: [expect.stringContaining('not booked')],
  });
});

test('MT940 books across a new year, and a reversed debit is money in', async () => {
  expect(await read(MT940)).toMatchObject({
    format: 'mt940',
    transactions: [
      { date: '2026-01-02', amount: '-4.50', remarks: 'Corner shop · Invoice 7' },
      { date: '2026-01-03', amount: '20.00', remarks: 'Friend · Lunch' },
    ],
    warnings: [],
  });
});

test('QIF brings accounts, splits, transfers and an opening balance', async () => {
  expect(await read(QIF)).toMatchObject({
    openingBalances: [{ account: 'Current', amount: '100.00' }],
    transactions: [
      {
        date: '2026-03-14',
        amount: '-1004.50',
        parts: [{ category: ['Food', 'Bread'] }, { category: ['Home'] }],
      },
      { account: 'Current', amount: '-20.00', transfer: expect.any(String) },
      { account: 'Savings', amount: '20.00', transfer: expect.any(String) },
    ],
  });
});

test('a workbook’s dates and numbers are exact, on whichever sheets they are', async () => {
  const book = aWorkbook(
    [['Read me']],
    [['Title'], [], HEADER, [new Date('2026-03-14T23:30Z'), 'Shop', -(0.1 + 0.2)]],
    [HEADER, ['2026-03-15', 'Shop', -1.234], ['2026-03-16', 'Shop', null]],
  );

  expect(await gist(book)).toBe('2026-03-14 -0.30, 2026-03-15 -1.234, line 3 unread');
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
  ['PDF', () => '%PDF-1.7'],
  ['old Excel', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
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
