import { expect, test } from 'vitest';
import { gist, read } from '../testing/reading';

const table = (...rows) =>
  ['Date\tDescription\tAmount', ...rows.map(([date, amount]) => `${date}\tShop\t${amount}`)].join(
    '\n',
  );

test.for([
  '2026-03-14',
  '2026/3/14',
  '2026.03.14.',
  '2026. 03. 14.',
  '20260314',
  '14032026',
  '46095',
  '1773489600',
  '14.3.26',
  '3/14/2026',
  "3/14'26",
  '2026-03-14T23:30:00-08:00',
  '2026-03-14 00:00:00 UTC',
  '3/14/2026 1:05 PM',
  '14.03.2026 12.30',
  '20260314123000',
  'Sat, 14 Mar 2026',
  'Sat 14/03/2026',
  'Sat Mar 14 10:00:00 CET 2026',
  'March 14th, 2026',
  'Mar 14 2026',
  '14-MAR-26',
  '14Mar2026',
  '2026-Mar-14',
  '14. März 2026',
  '14 mars 2026',
  '14 de marzo de 2026',
  '14 mrt. 2026',
  '14 marca 2026',
  '14 марта 2026 г.',
  '14 Mart 2026',
  '14 Maret 2026',
  '14. maaliskuuta 2026',
  '14 มี.ค. 2569',
  '14/03/2569',
  '115/03/14',
  'R8.3.14',
  '2026年3月14日',
  '2026년 3월 14일',
  '２０２６／０３／１４',
  '١٤/٠٣/٢٠٢٦',
  '14 tháng 3, 2026',
])('%s is 14 March 2026', async (date) => {
  expect(await gist(table([date, '-1.50']))).toBe('2026-03-14 -1.50');
});

test.for([
  '-1234.5',
  '-1,234.50',
  '-1.234,50',
  '-1 234,50',
  "-1'234.50",
  '−1\u00a0234,50 €',
  '(1,234.50)',
  '($1,234.50)',
  '$ (1,234.50)',
  '1.234,50-',
  '-$1,234.50',
  '$-1,234.50',
  'EUR -1234,50',
  '1,234.50 DR',
  '1.234,50 S',
  '-R$ 1.234,50',
  '-Rs. 1,234.50',
  '- 1 234,50 kr.',
  '-1.2345E+3',
  '="-1234.50"',
  '-0001234.50',
  '▲1,234.50',
  '-1234.4999999999998',
  '-١٬٢٣٤٫٥٠',
])('%s is 1234.50 out', async (amount) => {
  expect(await gist(table(['2026-03-14', amount]))).toBe('2026-03-14 -1234.50');
});

test.for([
  [
    'one day above 12 settles the column',
    table(['01/02/2026', '-1'], ['13/02/2026', '-1']),
    '2026-02-01 -1.00, 2026-02-13 -1.00',
  ],
  ['with none, it asks', table(['01/02/2026', '-1'], ['03/02/2026', '-1']), 'asks dateOrder'],
  [
    'a date that reads the same both ways needs no question',
    table(['02/02/2026', '-1']),
    '2026-02-02 -1.00',
  ],
  [
    'a file with both orders asks',
    table(['13/02/2026', '-1'], ['02/14/2026', '-1'], ['01/02/2026', '-1']),
    'asks dateOrder',
  ],
  ['dotted dates are day first', table(['01.02.2026', '-1']), '2026-02-01 -1.00'],
  [
    'so are dates under French headings',
    'Date;Libellé;Montant\n01/02/2026;Pain;-1',
    '2026-02-01 -1.00',
  ],
  [
    'a heading may spell the order out',
    'Date (MM/DD/YYYY),Details,Amount\n01/02/2026,Shop,-1',
    '2026-01-02 -1.00',
  ],
  [
    'a title’s dates count',
    `From 01/01/2026 to 01/31/2026\n${table(['01/02/2026', '-1'])}`,
    '2026-01-02 -1.00',
  ],
  [
    'a short year first shows by the span',
    table(['26-03-02', '-1'], ['26-03-14', '-1']),
    '2026-03-02 -1.00, 2026-03-14 -1.00',
  ],
  [
    'a day that does not exist is reported',
    table(['2026-02-30', '-1'], ['2026-03-01', '-2']),
    '2026-03-01 -2.00, line 2 unread',
  ],
  [
    'another row settles -3.000',
    table(['2026-03-14', '-3.000'], ['2026-03-14', '-1,50']),
    '2026-03-14 -3000.00, 2026-03-14 -1.50',
  ],
  ['so does the language', 'Datum;Text;Betrag\n14.03.2026;Miete;-3.000', '2026-03-14 -3000.00'],
  [
    'so does a currency with no decimals',
    table(['2026-03-14', '-3.000 CLP']),
    '2026-03-14 -3000.00',
  ],
  ['and one with three', table(['2026-03-14', '-3.125 KWD']), '2026-03-14 -3.125'],
  ['alone, it asks', table(['2026-03-14', '-3.000']), 'asks decimalMark'],
  ['lakhs are grouped in twos', table(['2026-03-14', '-1,23,456.00']), '2026-03-14 -123456.00'],
  [
    'a row with the other mark is reported',
    table(['2026-03-14', '-1.50'], ['2026-03-14', '-2.50'], ['2026-03-14', '-3,50']),
    '2026-03-14 -1.50, 2026-03-14 -2.50, line 4 unread',
  ],
])('%s', async ([, file, expected]) => {
  expect(await gist(file)).toBe(expected);
});

test('two minus signs reverse a charge', async () => {
  expect(await gist(table(['2026-03-14', '-$1.50'], ['2026-03-15', '--$1.50']))).toBe(
    '2026-03-14 -1.50, 2026-03-15 1.50',
  );
});

test.for([
  ['across New Year', ['28/12', '31/12', '02/01'], ['2025-12-28', '2025-12-31', '2026-01-02']],
  ['newest first', ['Jan 2', 'Dec 31', 'Dec 28'], ['2026-01-02', '2025-12-31', '2025-12-28']],
  ['out of order', ['30.12.', '02.01.', '29.12.'], ['2025-12-30', '2026-01-02', '2025-12-29']],
  ['far apart', ['14 Jan', '3 Feb', '20 Oct'], ['2025-01-14', '2025-02-03', '2025-10-20']],
  [
    'over a year',
    ['14.03', '14.08', '14.12', '14.03'],
    ['2025-03-14', '2025-08-14', '2025-12-14', '2026-03-14'],
  ],
])('dates with no year are asked about, and then come out right: %s', async ([, cells, dates]) => {
  const file = table(...cells.map((cell) => [cell, '-1.50']));

  expect(await gist(file)).toBe('asks year');
  expect((await read(file, { year: 2025 })).transactions.map(({ date }) => date)).toEqual(dates);
});

test('a period above the table gives the year', async () => {
  const file = `15 December 2019 to 14 January 2020\n${table(['28/12', '-1'], ['02/01', '-2'])}`;

  expect(await gist(file)).toBe('2019-12-28 -1.00, 2020-01-02 -2.00');
});
