import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../testing/reading';

/** Day, text, cents, and the rate of a payment that was made abroad. */
const LEDGER = [
  [2, 'Corner bakery', -1240],
  [3, 'Harbour books', -4651, 0.86393],
  [5, 'Salary March', 215000],
  [5, 'Rent', -95000],
  [9, 'Water works', -3115],
  [11, 'Hotel Bellevue', -18900, 1.08421],
  [14, 'Refund from Harbour books', 1999],
  [17, 'Town pharmacy', -790],
  [20, 'City transit', -250],
  [23, 'Garden centre', -5400],
  [27, 'Ferry ticket', -2210, 11.2745],
  [30, 'Green grocer', -6375],
];

const ROLES = [
  'date',
  'text',
  'amount',
  'out',
  'in',
  'direction',
  'balance',
  'rate',
  'fee',
  'foreign',
  'foreignCurrency',
  'id',
];
const UNKNOWN =
  'Siku|Maelezo|Kiasi|Kutoa|Kuweka|Aina|Salio|Kiwango|Ada|Kigeni|Sarafu|Kitambulisho'.split('|');
const two = (number) => String(number).padStart(2, '0');
const LOCALES = [
  [
    'Date|Description|Amount|Debit|Credit|Type|Balance|Exchange rate|Fee|Original amount|Original currency|Transaction ID',
    (day) => `3/${day}/2026`,
    'en-US',
    ',',
  ],
  [
    'Posted|Narrative|Value|Paid out|Paid in|Dr/Cr|Running balance|FX rate|Commission|Foreign amount|Foreign currency|Reference no',
    (day) => `${day} Mar 2026`,
    'en-GB',
    ',',
  ],
  [
    'Buchungstag|Verwendungszweck|Betrag|Soll|Haben|Kennzeichen|Saldo|Kurs|Gebühr|Ursprungsbetrag|Fremdwährung|Belegnummer',
    (day) => `${two(day)}.03.2026`,
    'de',
    ';',
  ],
  [
    'Date|Libellé|Montant|Débit|Crédit|Sens|Solde|Taux|Frais|Montant d’origine|Devise d’origine|Numéro',
    (day) => `${two(day)}/03/2026`,
    'fr',
    ';',
  ],
  [
    'Datum|Rubrik|Belopp|Uttag|Insättning|Typ|Saldo|Kurs|Avgift|Utl. belopp|Utl. valuta|Nummer',
    (day) => `2026-03-${two(day)}`,
    'sv',
    '\t',
  ],
  [
    'Дата|Описание|Сумма|Расход|Приход|Тип|Остаток|Курс|Комиссия|Сумма в валюте операции|Валюта операции|Номер',
    (day) => `${two(day)}.03.26`,
    'ru',
    ';',
  ],
];

const sometimes = (inTen) => fc.nat({ max: 999 }).map((roll) => roll % 10 < inTen);

const tables = fc.record({
  locale: fc.constantFrom(...LOCALES),
  signs: fc.constantFrom('minus', 'brackets', 'card', 'marks', 'pair', 'direction'),
  extras: fc
    .record({
      balance: sometimes(6),
      rate: sometimes(4),
      fee: sometimes(3),
      foreign: sometimes(4),
      id: sometimes(5),
    })
    .map((has) => Object.keys(has).filter((role) => has[role])),
  isUnknown: fc.array(sometimes(2), { minLength: ROLES.length, maxLength: ROLES.length }),
  order: fc.shuffledSubarray(ROLES, { minLength: ROLES.length }),
  hasTotals: sometimes(3),
  isNewestFirst: fc.boolean(),
});

function written({
  locale: [headings, dateOf, tag, separator],
  signs,
  extras,
  isUnknown,
  order,
  hasTotals,
  isNewestFirst,
}) {
  const number = (value, digits = 2) =>
    value.toLocaleString(tag, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const size = (cents) => number(Math.abs(cents) / 100);
  const signed =
    {
      minus: (cents) => number(cents / 100),
      brackets: (cents) => (cents < 0 ? `(${size(cents)})` : size(cents)),
      card: (cents) => number(-cents / 100),
      marks: (cents) => `${size(cents)} ${cents < 0 ? 'DR' : 'CR'}`,
    }[signs] ?? size;
  let balance = 500_000;
  const rows = LEDGER.map(([day, text, cents, rate], index) => ({
    date: dateOf(day),
    text,
    amount: signed(cents),
    out: cents < 0 ? size(cents) : '',
    in: cents > 0 ? size(cents) : '',
    direction: cents < 0 ? 'D' : 'C',
    balance: number((balance += cents) / 100),
    rate: number(rate ?? 1, 5),
    fee: rate ? size(Math.round(cents / 100)) : size(0),
    foreign: rate ? signed(Math.round(cents * rate)) : '',
    foreignCurrency: rate ? 'USD' : '',
    id: String(700_113 + index * 37),
  }));
  const money = { pair: ['out', 'in'], direction: ['amount', 'direction'] }[signs] ?? ['amount'];
  const used = [
    'date',
    'text',
    ...money,
    ...extras,
    ...(extras.includes('foreign') ? ['foreignCurrency'] : []),
  ];
  const roles = order.filter((role) => used.includes(role));
  const headingOf = (role) =>
    (isUnknown[ROLES.indexOf(role)] ? UNKNOWN : headings.split('|'))[ROLES.indexOf(role)];
  return [
    ...(hasTotals
      ? [
          ['Opening balance', number(5000)],
          ['Closing balance', number(balance / 100)],
        ]
      : []),
    roles.map(headingOf),
    ...(isNewestFirst ? rows.reverse() : rows).map((row) => roles.map((role) => row[role])),
  ]
    .map((cells) => cells.map((cell) => `"${cell}"`).join(separator))
    .join('\n');
}

test('among decoys and unknown headings, the result is the ledger or a question, and seldom a question', async () => {
  const runs = 400;
  let asked = 0;
  for (const table of fc.sample(tables, { seed: 20260314, numRuns: runs, unbiased: true })) {
    const file = written(table);
    const { questions, transactions } = await read(file);
    if (questions.length > 0) {
      asked++;
      continue;
    }
    const rows = table.isNewestFirst ? transactions.toReversed() : transactions;

    expect(
      rows.map(({ date, remarks, amount, currency }) => [date, remarks, amount, currency]),
      file,
    ).toEqual(
      LEDGER.map(([day, text, cents]) => [
        `2026-03-${two(day)}`,
        text,
        (cents / 100).toFixed(2),
        undefined,
      ]),
    );
  }

  expect(asked / runs).toBeLessThanOrEqual(0.1);
});
