// Quick by default. For a longer run: OUTLAY_FUZZ_RUNS=100000 OUTLAY_FUZZ_SEED=2 npx vitest run fuzz
import { aPdf } from '@outlay/fakes';
import { zipSync } from 'fflate';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open as openPdf } from './documents/open-pdf.js';
import { open as openWorkbook } from './documents/open-workbook.js';
import { PdfReader } from './formats/pdf-reader';
import { WorkbookReader } from './formats/workbook-reader';
import { read } from './testing/reading';
import { aPrintedTable, CAMT, CARD_BILL, MT940, OFX, QIF } from './testing/samples';

const RUNS = Number(process.env.OUTLAY_FUZZ_RUNS ?? 1500);
const SEED = Number(process.env.OUTLAY_FUZZ_SEED ?? 20260314);

const sample = (name) => readFileSync(new URL(`testing/files/${name}`, import.meta.url));
const TEXTS = [
  OFX,
  CAMT,
  MT940,
  QIF,
  'Date,Details,Debit,Credit,Balance\n14/03/2026,"A, b",4.50,,95.50\n15/03/2026,Été,,20.00,115.50\n',
  'Opening balance;100,00\nDate;From;To;Amount;Fee;Currency\n30.12.;Me;Shop;-4,50;0,10;EUR\n02.01.;You;Me;20,00;;EUR\nTotal;;;15,50\n',
  '<table><tr><th>Date<th>Details<th>Amount<tr><td colspan=1>2026-03-14<td><b>Shop</b><td>-4.50</table>',
  'Date: 14/03/2026\nDescription: Shop\nAmount: -4.50\n\nDate: 15/03/2026\nAmount: 20.00\n',
  'Date        Details     Debit   Credit\n14 Mar 26   Shop         4.50\n            Friend               20.00\n',
  'Account,Date,Payee,Category Group,Category,Memo,Outflow,Inflow\nMain,14.03.2026,Shop,Food,Bread,Split (1/2),4.50,0\n',
];
const TOKENS = [
  '"',
  '<',
  '\n',
  ',',
  ';',
  '-',
  '.',
  '  ',
  '0',
  '9'.repeat(45),
  'e99',
  '\0',
  '29/02',
  '0000-00-00',
  '31.12.2199',
  'Total',
  'CR',
  '1,5',
  '',
];

const token = fc.constantFrom(...TOKENS);
const junk = fc.oneof(
  fc.uint8Array({ maxLength: 6 }),
  token.map((text) => Buffer.from(text)),
);
const edits = (insert) =>
  fc.array(fc.tuple(fc.nat(50_000), fc.nat(30), insert), { minLength: 1, maxLength: 5 });

function mutated(file, changes) {
  return changes.reduce((bytes, [at, length, insert]) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + length)]);
  }, Buffer.from(file));
}

/** A refusal with a cause stands in for a fault of our own. */
async function expectReadOrRefused(reading) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof Error) {
    expect(outcome.cause).toBeUndefined();
    expect(outcome.name).toBe('OutlayError');
    return;
  }
  const { transactions, unreadable, warnings, questions } = outcome;
  expect(transactions.length + unreadable.length + warnings.length).toBeGreaterThan(0);
  expect(JSON.stringify([warnings, questions, unreadable.map(({ reason }) => reason)])).not.toMatch(
    /undefined|NaN|\[object/,
  );
}

function fuzz(name, share, inputs, reading) {
  const options = { seed: SEED, numRuns: Math.ceil(RUNS * share), timeout: 60_000 };
  test(`${name} is read or refused, with no crash or internal message`, { timeout: 0 }, () =>
    fc.assert(
      fc.asyncProperty(fc.tuple(...inputs), (values) => expectReadOrRefused(reading(...values))),
      options,
    ),
  );
}

fuzz('a damaged text', 1, [fc.constantFrom(...TEXTS), edits(junk)], (file, changes) =>
  read(mutated(file, changes)),
);

fuzz('a damaged zip', 0.1, [edits(junk)], (changes) =>
  read(mutated(zipSync({ 'a.sta': Buffer.from(MT940) }), changes)),
);

// Starting a thread is slow, so whole documents get few runs, and what is in them gets many.
const documents = [
  aPdf(aPrintedTable(CARD_BILL)),
  sample('ledger.xls'),
  sample('ledger.ods'),
  sample('ledger-1904.xlsx'),
];
fuzz('a damaged document', 0.005, [fc.constantFrom(...documents), edits(junk)], (file, changes) =>
  read(mutated(file, changes)),
);

const pages = [];
for (const pdf of [documents[0], sample('chromium-card.pdf'), sample('libreoffice-account.pdf')])
  pages.push((await openPdf(new Uint8Array(pdf), 9)).parsed.flat());

fuzz(
  'a page with words moved or changed',
  0.3,
  [fc.constantFrom(...pages), edits(token)],
  (page, changes) => {
    const texts = changes.reduce((all, [at, shift, text]) => {
      const old = all[at % all.length];
      const moved =
        shift % 2
          ? { y: old.y + shift - 15 }
          : { left: old.left + shift * 9 - 130, right: old.right + shift * 9 - 130 };
      return all.with(at % all.length, { ...old, ...moved, text: shift % 3 ? old.text : text });
    }, page);
    return new PdfReader({ pages: async () => [texts] }).read({}, {});
  },
);

const [sheet] = openWorkbook(sample('ledger.xls')).parsed;

fuzz('a sheet with cells changed', 0.2, [edits(fc.oneof(token, fc.double()))], (changes) => {
  const rows = changes.reduce((all, [at, column, value]) => {
    const { line, values } = all[at % all.length];
    return all.with(at % all.length, { line, values: values.with(column % values.length, value) });
  }, sheet.rows);
  return new WorkbookReader({ sheets: async () => [{ ...sheet, rows }] }).read(
    { bytes: sample('ledger.xls') },
    {},
  );
});
