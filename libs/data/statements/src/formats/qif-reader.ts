import { mapWithPauses, type Answers, type OpeningBalance, type Statement } from '@outlay/domain';
import { notADate, notAnAmount, readDateColumn } from '../cells/date-column';
import { decimalMarkOf } from '../cells/decimal-mark';
import { decimalFrom, figureIn, unitsOf } from '../cells/figures';
import { Findings } from '../findings';
import type { StatementFile, StatementReader } from '../statement-reader';
import { linked, type DatedPosting } from '../trackers/link-postings';
import { pathOf } from '../trackers/tracker';
import { recordsIn, type QifRecord } from './qif-records';

export class QifReader implements StatementReader {
  recognises({ text }: StatementFile): boolean {
    const start = text.slice(0, 5000);
    return (
      /^\s*!(Type|Account|Option|Clear)/im.test(start) ||
      (/^D ?\d/m.test(start) && /^[TU][-+\d]/m.test(start) && /^\^/m.test(start))
    );
  }

  async read({ text }: StatementFile, answers: Answers): Promise<Statement> {
    const findings = new Findings();
    const records = await recordsIn(text, findings);
    const dates = await readDateColumn(
      records.map(({ date }) => date),
      answers,
      {},
      findings,
    );
    const figures = await mapWithPauses(records, ({ amount }) => figureIn(amount) ?? []);
    const { mark, question } = decimalMarkOf(figures.flat(), { answer: answers.decimalMark });
    findings.ask(question);
    const unitsIn = (cell: string) => {
      const units = unitsOf(figureIn(cell), mark);
      return units && answers.moneyOut === 'POSITIVE' ? -units : units;
    };

    const openingBalances: OpeningBalance[] = [];
    const postings = await mapWithPauses(records, (record, index): DatedPosting[] => {
      const [date, amount] = [dates[index], unitsIn(record.amount)];
      if (!date || amount === undefined) {
        findings.reject(
          record.line,
          `${record.date} ${record.payee} ${record.amount}`,
          date ? notAnAmount(record.amount) : notADate(record.date),
        );
      } else if (/^Opening Balance$/i.test(record.payee) && record.category.startsWith('[')) {
        openingBalances.push({ account: record.account, amount: decimalFrom(amount) });
      } else {
        return partsOf(record, amount, unitsIn).map((part) => ({ ...part, date }));
      }
      return [];
    });
    for (const transaction of linked(postings.flat())) findings.add(transaction);
    return { ...findings.statement('qif'), openingBalances };
  }
}

function partsOf(record: QifRecord, total: bigint, unitsIn: (cell: string) => bigint | undefined) {
  const { line, account, payee, memo } = record;
  const shared = { line, account, payee, remarks: payee || memo, note: payee ? memo : '' };
  const parts = record.splits.map(({ category, amount, memo: note }) => ({
    ...destinationOf(category),
    amount: unitsIn(amount) ?? 0n,
    note,
  }));
  const addsUp = parts.reduce((sum, { amount }) => sum + amount, 0n) === total;
  if (parts.length > 1 && addsUp) {
    const split = { key: String(line), title: shared.note };
    return parts.map((part) => ({ ...shared, ...part, split }));
  }
  const only = parts.length === 1 ? record.splits[0]?.category : undefined;
  return [{ ...shared, amount: total, ...destinationOf(record.category || (only ?? '')) }];
}

/** `Food:Groceries/Class`, or an account in brackets. */
function destinationOf(text: string) {
  const account = /^\[(.+)\]/.exec(text)?.[1];
  const category = /^\[|^--/.test(text) ? [] : pathOf(...text.replace(/\/.*/, '').split(':'));
  return { category, counterpart: account, transferAccount: account };
}
