import { aPdf } from '@outlay/fakes';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gist, read } from '../testing/reading';
import { aPrintedTable, CARD_BILL } from '../testing/samples';

const sample = (name) => readFileSync(new URL(`../testing/files/${name}`, import.meta.url));
const OUT_THEN_IN = '2025-12-30 -4.50, 2026-01-02 20.00';

test.for(['chromium-card.pdf', 'libreoffice-account.pdf'])(
  '%s is read, and adds up',
  async (name) => {
    expect(await read(sample(name))).toMatchObject({
      format: 'pdf',
      addsUp: true,
      questions: [],
      transactions: [
        { date: '2025-12-28', amount: '-12.40', remarks: 'Corner bakery' },
        {
          date: '2025-12-30',
          amount: '-1031.15',
          remarks: 'Garden centre on the north road, with a name that wraps',
        },
        { date: '2026-01-02', amount: '900.00' },
      ],
    });
  },
);

test.for([
  ['a card’s bill, with the year from its date', CARD_BILL],
  [
    'debits and credits told apart by position',
    ['Date|Details|Debit|Credit', '30.12.2025|Shop|4,50', '02.01.2026|Friend||20,00'],
  ],
  [
    'titles that give the direction',
    [
      'Beginning balance||100.00',
      'Ending balance||115.50',
      '',
      'Withdrawals',
      '',
      'Date|Description|Amount',
      '12/30/2025|Shop|4.50',
      '',
      'Deposits',
      '',
      'Date|Description|Amount',
      '01/02/2026|Friend|20.00',
    ],
  ],
  [
    'an amount on the last line of its row',
    [
      'Date|Details|Paid out|Paid in',
      '30 Dec 25|Shop',
      '|Town|4.50',
      '02 Jan 26|Friend',
      '|Lunch||20.00',
    ],
  ],
  [
    'dates and amounts with footnote marks',
    ['Date Credited|Details|Amount', '12/30/25*|Shop|-$4.50*', '01/02/26|Friend|$20.00'],
  ],
  ['no headings', ['2025-12-30|Shop|4.50', '2026-01-02|Friend|20.00 CR']],
  [
    'dates that wrap',
    ['Date|Details|Amount', '30 Dec|Shop|-4.50', '2025', '02 Jan|Friend|20.00', '2026'],
  ],
  [
    'a CR under its amount',
    ['Date|Details|Amount', '2025-12-30|Shop|4.50', '2026-01-02|Friend|20.00', '||CR'],
  ],
  [
    'value dates under a heading that also means amount',
    [
      'Stand 05.01.2026',
      '',
      'Bu-Tag|Vorgang|Wert',
      '30.12.|Laden|30.12.|4,50 S',
      '02.01.|Freund|02.01.|20,00 H',
    ],
  ],
  [
    'a date that runs into a shop’s name',
    [
      'Relevé du 05/01/2026',
      '',
      'Date|Libellé|Débit|Crédit',
      '30.12|Magasin|4,50',
      '02.01 AMI.FR|||20,00',
    ],
  ],
  [
    'an amount that runs into its date',
    [
      'Details|Debit|Credit|Date',
      'Shop|4.50||2025-12-30',
      `Friend||${' '.repeat(20)}20.00 2026-01-02`,
    ],
  ],
  [
    'a table of instalments that the totals leave out',
    [...CARD_BILL, '', 'Date|Plan|Original amount', '01/06|Sofa|900.00'],
  ],
])('the rows are found in %s', async ([, lines]) => {
  expect(await gist(aPdf(aPrintedTable(lines)))).toBe(OUT_THEN_IN);
});

test('a table runs on over pages, and a day’s later rows need no date', async () => {
  const rows = Array.from(
    { length: 130 },
    (_, row) => `${row % 10 ? '' : `2026-03-${11 + row / 10}`}|Shop|-1.00|${999 - row}.00`,
  );

  const { transactions, addsUp } = await read(
    aPdf(aPrintedTable(['Date|Details|Amount|Balance', ...rows])),
  );

  expect([transactions.length, transactions.at(-1).date, addsUp]).toEqual([
    130,
    '2026-03-23',
    true,
  ]);
});

test('a shop called Total is a row, though it has no date and ends the table', async () => {
  const lines = [
    'Date|Details|Amount|Balance',
    '2026-03-13|Shop|-1.00|99.00',
    '2026-03-14|Kiosk|-2.00',
    '|Total Fitness|-7.00|90.00',
    '',
    'Closing balance|||90.00',
  ];

  expect(await gist(aPdf(aPrintedTable(lines)))).toBe(
    '2026-03-13 -1.00, 2026-03-14 -2.00, 2026-03-14 -7.00',
  );
});

test('text in a Chinese font that the file only names is read', async () => {
  const font =
    '/Subtype/Type0/BaseFont/STSong-Light/Encoding/UniGB-UCS2-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/STSong-Light/W[1 95 500]/FontDescriptor<</FontName/STSong-Light/Flags 6>>/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 4>>>>]';
  const inUnicode = (line) =>
    line.map(([left, text]) => [left, Buffer.from(text, 'utf16le').swap16().toString('latin1')]);
  const pdf = aPdf(aPrintedTable(['日期|摘要|金额', '2026-03-14|书店|-4.50']).map(inUnicode));

  const { transactions } = await read(
    Buffer.from(
      Buffer.from(pdf)
        .toString('latin1')
        .replace(/\/Subtype.*WinAnsiEncoding/, font),
      'latin1',
    ),
  );

  expect(transactions).toMatchObject([{ date: '2026-03-14', amount: '-4.50', remarks: '书店' }]);
});

test('rows that do not add up need a yes', async () => {
  const file = aPdf(aPrintedTable(CARD_BILL.map((line) => line.replace('84.50', '99.00'))));

  expect(await gist(file)).toBe('asks acceptDifference');
  expect(await read(file, { acceptDifference: true })).toMatchObject({
    questions: [],
    addsUp: false,
    warnings: [expect.stringContaining('from 100.00 to 99.00')],
  });
});

test('rows that nothing can check say so', async () => {
  const { warnings } = await read(
    aPdf(aPrintedTable(['Date|Details|Amount', '2026-03-14|Shop|-4.50'])),
  );

  expect(warnings).toEqual([expect.stringContaining('no balances or totals')]);
});

test.for([
  ['is a scan', () => aPdf([])],
  ['has a password', () => sample('password.pdf')],
  ['No table', () => aPdf([[[40, 'Dear customer']]])],
])('a refusal names its cause: %s', async ([cause, file]) => {
  await expect(read(file())).rejects.toThrow(cause);
});
