import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read } from '../testing/reading';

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
