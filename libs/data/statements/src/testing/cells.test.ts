import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { gist, read } from './reading';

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

test.for([
  ['utf-16le', 'Café'],
  ['utf-16be', 'Café'],
  ['windows-1252', 'Bäckerei Müller'],
  ['windows-1252', 'Crème brûlée'],
  ['macintosh', 'Bäckerei Müller'],
  ['windows-1250', 'Opłata za usługę'],
  ['windows-1250', 'Příjem účtu'],
  ['windows-1254', 'Alışveriş ödemesi'],
  ['windows-1251', 'Оплата товаров'],
  ['windows-1251', 'Кафе Москва'],
  ['koi8-r', 'Оплата товаров'],
  ['windows-1253', 'Αγορά τροφίμων'],
  ['windows-1256', 'شراء من المتجر'],
  ['windows-874', 'ชำระค่าสินค้า'],
  ['shift_jis', 'コンビニで買い物'],
  ['shift_jis', 'ｾﾌﾞﾝｲﾚﾌﾞﾝ'],
  ['gbk', '超市购物消费'],
  ['big5', '便利商店購物'],
  ['euc-kr', '편의점 결제'],
])('%s is recognised from “%s”', async ([encoding, text]) => {
  const { transactions } = await read(
    iconv.encode(`Date,Description,Amount\r\n2026-03-14,${text},-1.50\r\n`, encoding),
  );

  expect(transactions).toMatchObject([{ remarks: text }]);
});

test('known headings settle a code page that letters alone do not', async () => {
  const file = iconv.encode('תאריך,תיאור,סכום\n2026-03-14,מזומן,-1.50', 'windows-1255');

  expect(await read(file)).toMatchObject({ transactions: [{ remarks: 'מזומן' }], warnings: [] });
});

test('a guessed encoding earns a warning, and can be overruled', async () => {
  const file = iconv.encode('Date,Description,Amount\n2026-03-14,Vič,-1.50', 'windows-1250');

  expect((await read(file)).warnings).toEqual([expect.stringContaining('encoding')]);
  expect(await read(file, { encoding: 'windows-1250' })).toMatchObject({
    transactions: [{ remarks: 'Vič' }],
    warnings: [],
  });
});
