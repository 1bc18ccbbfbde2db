import { anOfxStatement } from '@outlay/fakes';
import { expect, test } from 'vitest';
import { gist, read } from '../testing/reading';
import { OFX } from '../testing/samples';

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

const withRows = (...rows) =>
  OFX.replace(
    /<STMTTRN>.*<\/STMTTRN>/s,
    rows.map((row) => `<STMTTRN><DTPOSTED>20260314${row}</STMTTRN>`).join(''),
  );

test.for([
  [
    'a deposit at a cash machine is money in',
    ['<TRNTYPE>ATM<TRNAMT>50', '<TRNTYPE>POS<TRNAMT>5'],
    '50.00 5.00',
  ],
  [
    'an amount under CURRENCY is converted',
    ['<TRNAMT>-10<CURRENCY><CURRATE>1.5<CURSYM>GBP</CURRENCY>'],
    '-15.00',
  ],
  [
    'one under ORIGCURRENCY is not',
    ['<TRNAMT>-10<ORIGCURRENCY><CURRATE>1.5<CURSYM>GBP</ORIGCURRENCY>'],
    '-10.00',
  ],
  [
    'a correction replaces its row',
    ['<TRNAMT>-1<FITID>a', '<TRNAMT>-2<FITID>b<CORRECTFITID>a<CORRECTACTION>REPLACE'],
    '-2.00',
  ],
  [
    'or deletes it',
    ['<TRNAMT>-1<FITID>a', '<TRNAMT>-1<FITID>b<CORRECTFITID>a<CORRECTACTION>DELETE', '<TRNAMT>-3'],
    '-3.00',
  ],
])('%s', async ([, rows, amounts]) => {
  const { transactions } = await read(withRows(...rows));

  expect(transactions.map(({ amount }) => amount).join(' ')).toBe(amounts);
});

test('the payee is the whole name, and SIC the merchant code', async () => {
  const { transactions } = await read(
    withRows('<TRNAMT>-1<SIC>742<NAME>Town<EXTDNAME>Town Vets<MEMO>Card'),
  );

  expect(transactions).toMatchObject([
    { remarks: 'Town Vets · Card', payee: 'Town Vets', merchantCode: '0742' },
  ]);
});

test('a loan’s rows are read', async () => {
  expect(
    await gist(OFX.replaceAll('STMTTRN>', 'LOANSTMTTRN>').replaceAll('STMTRS>', 'LOANSTMTRS>')),
  ).toBe(await gist(OFX));
});

test('the bank’s error is passed on', async () => {
  const file = withRows().replace(
    '<STMTRS>',
    '<STATUS><SEVERITY>ERROR<MESSAGE>Closed</STATUS><STMTRS>',
  );

  await expect(read(file)).rejects.toThrow('Closed');
});

test('a statement with no rows says so', async () => {
  expect((await read(withRows())).warnings).toEqual([expect.stringContaining('no transactions')]);
});

test('a balance that is listed as a transaction is left out, with a warning', async () => {
  const { content } = anOfxStatement([
    '2026-03-13,SALDO ANTERIOR,100.00,A',
    '2026-03-14,New Balance store,-4.50,B',
  ]);

  expect(await read(content)).toMatchObject({
    transactions: [{ amount: '-4.50' }],
    warnings: [expect.stringContaining('only state a balance')],
  });
});
