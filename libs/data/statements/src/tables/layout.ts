import { badInput, type ColumnMapping, type Question } from '@outlay/domain';
import { dateIn } from '../cells/dates';
import { directionsOf } from '../vocabulary/directions';
import { languageOf } from '../vocabulary/headings';
import type { Language } from '../vocabulary/language';
import { phrases, wordsOf } from '../vocabulary/phrases';
import { best, Column } from './column';
import type { Table } from './find-tables';
import { sampleOf } from './grid';
import { moneyColumns, type MoneyColumns } from './money-columns';

/** Which column of a table holds what. */
export interface Layout extends MoneyColumns {
  readonly columns: readonly Column[];
  readonly language: Language;
  readonly date: Column;
  readonly direction?: Column;
  readonly remarks: readonly Column[];
  readonly payee?: Column;
  readonly merchantCode?: Column;
  readonly status?: Column;
  readonly fee?: Column;
  readonly account?: Column;
  readonly reference?: Column;
  readonly question?: Question;
}

/** Columns about the other party that are not its name. */
const NOT_A_NAME = phrases(
  'city|state|country|address|town|konto|account|iban|bic|bank|adres|rekening|rachun',
);

export function layoutOf(table: Table, answers: ColumnMapping): Layout {
  const language = languageOf(table.headings);
  const columns = columnsOf(table, language, answers);
  const at = (number?: number) => columns.find((column) => column.number === number);
  const date =
    at(answers.dateColumn) ??
    best(
      columns.filter((column) => column.holdsDates),
      dateRank,
    );
  if (!date) {
    throw badInput(
      'file',
      'No column holds dates with a day, a month and a year, such as 2026-03-31.',
    );
  }
  const money = moneyColumns(
    columns.filter((column) => column !== date),
    answers,
  );
  const direction = money.amount && (at(answers.directionColumn) ?? directionColumn(columns));
  const account = columns.find((column) => holdsOwnAccount(column, table));
  const answeredRemarks = at(answers.remarksColumn);
  const texts = columns.filter(
    (column) => ![date, account, money.amount, money.out, money.in, money.balance].includes(column),
  );
  return {
    ...money,
    columns,
    language,
    date,
    direction,
    account,
    remarks: answeredRemarks ? [answeredRemarks] : remarksColumns(texts, direction),
    payee: texts.find(
      (c) =>
        c.holdsText &&
        c.says('payee') &&
        !c.says('description', 'number', 'category') &&
        !NOT_A_NAME.test(wordsOf(c.heading)),
    ),
    merchantCode: columns.find(({ heading }) =>
      /\b(mcc|sic)\b|merchant category code/i.test(heading),
    ),
    status: columns.find((column) => column.says('status') && column.holdsText),
    fee: columns.find((column) => column.says('fee') && column.holdsFigures),
    reference: columns.find((column) => column.says('id')),
  };
}

export function mappingOf(layout: Layout): ColumnMapping {
  return {
    dateColumn: layout.date.number,
    amountColumn: layout.amount?.number,
    outColumn: layout.out?.number,
    inColumn: layout.in?.number,
    directionColumn: layout.direction?.number,
    remarksColumn: layout.remarks[0]?.number,
  };
}

function columnsOf(
  { rows, headings }: Table,
  { locale }: Language,
  answers: ColumnMapping,
): Column[] {
  const some = sampleOf(rows);
  const dated = some.filter(({ cells }) => cells.some((cell) => dateIn(cell, { locale })));
  const sample = dated.length * 10 > some.length ? dated : some;
  const width = Math.max(headings.length, ...sample.map(({ cells }) => cells.length));
  for (const [field, number] of Object.entries<unknown>({ ...answers })) {
    if (typeof number === 'number' && !(number >= 1 && number <= width)) {
      throw badInput(field, `There is no column ${number}. Choose one from 1 to ${width}.`);
    }
  }
  return Array.from(
    { length: width },
    (_, index) => new Column(index, headings[index] ?? '', sample, locale),
  );
}

/** The day of booking, before the day of purchase, before the day from which interest counts. */
function dateRank(column: Column): number {
  const share = column.dateCount / Math.max(1, column.cells.length);
  const named = column.says('valueDate')
    ? -1
    : column.says('booking')
      ? 2
      : column.says('date')
        ? 1
        : 0;
  return share < 0.4 ? named - 10 : named;
}

function directionColumn(columns: readonly Column[]): Column | undefined {
  const scored = columns.flatMap((column) => {
    const values = [...new Set(column.cells.filter(Boolean))];
    const isNamed = column.says('type') || (column.says('out') && column.says('in'));
    if (
      values.length > 30 ||
      (!isNamed && column.says('description', 'payee', 'status', 'card', 'account'))
    )
      return [];
    const directions = directionsOf(values);
    const share = column.cells.filter((cell) => directions.has(cell)).length / column.cells.length;
    const hasBoth = new Set(directions.values()).size === 2;
    const isPure = directions.size === values.length;
    const isTelling = isPure ? hasBoth || isNamed || !column.isNamed : isNamed && share >= 0.5;
    return directions.size > 0 && isTelling
      ? { column, score: share + Number(hasBoth) + Number(isPure) }
      : [];
  });
  return best(scored, ({ score }) => score)?.column;
}

/** The other party's account is never on every row, with so few different values. */
function holdsOwnAccount(column: Column, { headings }: Table): boolean {
  const { cells, filled, distinct } = column;
  if (filled.length < cells.length || distinct.length * 2 > cells.length + 1) return false;
  if (headings.length > 0) return column.says('account');
  return (
    column.index === 0 &&
    distinct.length * 4 <= cells.length &&
    distinct.every((cell) => /^[A-Z\d]{9,34}$/.test(cell))
  );
}

function remarksColumns(columns: readonly Column[], direction: Column | undefined): Column[] {
  const isText = (column: Column) =>
    column.filled.length > 0 &&
    !column.holdsDates &&
    column !== direction &&
    !column.distinct.every((cell) => /^(debit|credit)$/i.test(cell));
  const named = (concept: 'payee' | 'description' | 'note') =>
    columns.filter(
      (column) =>
        isText(column) && column.says(concept) && !column.says('currency', 'category', 'id'),
    );
  const payees = named('payee').filter(
    (column) =>
      column.says('description') ||
      (!column.says('number') && !NOT_A_NAME.test(wordsOf(column.heading))),
  );
  const notes = named('note').filter((column) => column.holdsText);
  const chosen = [
    ...new Set([...payees.slice(0, 2), ...named('description').slice(0, 3), ...notes.slice(0, 2)]),
  ];
  if (chosen.length > notes.length) return chosen;
  const letters = (column: Column) => column.distinct.join('').match(/\p{L}/gu)?.length ?? 0;
  const wordiest = columns
    .filter(
      (column) =>
        column.holdsText && !chosen.includes(column) && !column.says('currency', 'status'),
    )
    .sort((a, b) => letters(b) - letters(a));
  const isWordy = (column: Column) =>
    !column.isNamed && column.distinct.some((cell) => /\p{L}{2} +\p{L}{2}/u.test(cell));
  const unnamed = wordiest.filter((column, index) => index === 0 || (index < 3 && isWordy(column)));
  return [...unnamed.sort((a, b) => a.index - b.index), ...chosen];
}
