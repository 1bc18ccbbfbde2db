import { mapWithPauses } from '@outlay/domain';
import type { Answers, DateOrder, TableLayout } from '@outlay/domain';
import { followBalanceColumn } from '../balances/balance-column';
import { notAnAmount, readDateColumn } from '../cells/date-column';
import { dateIn } from '../cells/dates';
import { decimalMarkOf } from '../cells/decimal-mark';
import { decimalFrom, unitsOf } from '../cells/figures';
import { merchantCodeIn } from '../cells/merchant-code';
import type { Findings } from '../findings';
import { conceptsIn } from '../vocabulary/headings';
import { entriesIn, type Entry } from './entries';
import type { Table } from './find-tables';
import { cellOf, textOf } from './grid';
import { layoutOf, mappingOf, type Layout } from './layout';
import { mended } from './ragged-rows';
import { signedAmounts } from './signed-amounts';
import { currencyReader } from './table-currency';

/** Reads a table that nothing is known about, by the evidence in it. */
export async function readBankTable(
  found: Table,
  answers: Answers,
  findings: Findings,
): Promise<TableLayout> {
  const table = mended(found);
  for (const row of table.tooWide)
    findings.reject(row.line, textOf(row), 'It has more cells than the other rows.');
  const layout = layoutOf(table, answers);
  findings.ask(layout.question);

  const dates = table.rows.map((row) => cellOf(row, layout.date.index));
  const dateOf = await readDateColumn(
    dates,
    { ...dateClues(table, layout), answer: answers.dateOrder },
    findings,
  );
  const all = await entriesIn(table.rows, layout, dateOf, findings);

  const currencyOf = currencyReader(layout, table.titles);
  const amountsOf = (entry: Entry) =>
    [entry.amount, entry.out, entry.in].filter((figure) => figure !== undefined);
  const clues = {
    answer: answers.decimalMark,
    language: layout.language,
    currency: all[0] && currencyOf(all[0]),
  };
  const alone = decimalMarkOf(all.flatMap(amountsOf), clues);
  const { mark, question } = alone.question
    ? decimalMarkOf(
        all.flatMap((entry) => amountsOf(entry).concat(entry.balance ?? [])),
        clues,
      )
    : alone;
  findings.ask(question);
  const entries = all.filter((entry) => {
    const odd = amountsOf(entry).find((figure) => unitsOf(figure, mark) === undefined);
    if (odd) findings.reject(entry.row.line, textOf(entry.row), notAnAmount(odd.digits));
    return !odd;
  });

  const mentionsCard = [...table.headings, ...table.titles.map(textOf)].some((text) =>
    conceptsIn(text).has('card'),
  );
  const amounts = signedAmounts(entries, {
    layout,
    mark,
    answers,
    mentionsCard,
    findings,
  }).values();
  await mapWithPauses(entries, (entry) => {
    const { row, date, remarks } = entry;
    const [amount, balance] = [amounts.next().value, unitsOf(entry.balance, mark)];
    if (amount === undefined) {
      findings.reject(row.line, textOf(row), 'Nothing shows whether it is money in or money out.');
      return;
    }
    findings.add({
      line: row.line,
      date,
      amount: decimalFrom(amount),
      remarks,
      payee: cellOf(row, layout.payee?.index) || undefined,
      merchantCode: merchantCodeIn(cellOf(row, layout.merchantCode?.index)),
      currency: currencyOf(entry),
      account: cellOf(row, layout.account?.index) || undefined,
      reference: cellOf(row, layout.reference?.index) || undefined,
      isPending: entry.isPending || undefined,
      balanceAfter: balance === undefined ? undefined : decimalFrom(balance),
    });
  });
  if (layout.balance) followBalanceColumn(findings);
  return {
    headings: layout.columns.map(({ label }) => label),
    firstRow: layout.columns.map(({ filled }) => filled[0]?.slice(0, 60) ?? ''),
    mapping: mappingOf(layout),
  };
}

function dateClues({ titles }: Table, { date, columns, language }: Layout) {
  const patterns: Record<DateOrder, RegExp> = {
    YMD: /yy\W?mm\W?dd/i,
    MDY: /mm\W?dd\W?yy/i,
    DMY: /dd\W?mm\W?yy/i,
  };
  const spelled = (['YMD', 'MDY', 'DMY'] as const).find((order) =>
    patterns[order].test(date.heading),
  );
  const elsewhere = [
    ...columns
      .filter((column) => column !== date && column.holdsDates)
      .flatMap(({ distinct }) => distinct),
    ...titles.flatMap((row) => textOf(row).match(/\b\d\d?[-/]\d\d?[-/]\d{2,4}\b/g) ?? []),
  ];
  return {
    locale: language.locale,
    usual: spelled ?? language.dateOrder,
    others: elsewhere.flatMap((cell) => dateIn(cell) ?? []),
  };
}
