import { badInput, type Answers, type Statement } from '@outlay/domain';
import { currencyNamed } from '../cells/currencies';
import { notADate, notAnAmount } from '../cells/date-column';
import { dateIn, dayOf } from '../cells/dates';
import { decimalFrom, sizeOf, ungroupedUnits } from '../cells/figures';
import { descendants, readMarkup, type Element } from '../files/markup';
import { checkRowCount, Findings, remarksFrom } from '../findings';
import type { StatementFile, StatementReader } from '../statement-reader';

type Fields = ReadonlyMap<string, string>;

const MONEY_OUT = /^(DEBIT|CHECK|FEE|SRVCHG|ATM|POS|CASH|DIRECTDEBIT|REPEATPMT)$/i;

/** OFX and QFX. Version 1 is SGML, whose fields are not closed, so each seems to hold the next. */
export class OfxReader implements StatementReader {
  recognises({ text }: StatementFile): boolean {
    return /^\s*(OFXHEADER|<)/i.test(text)
      ? /<OFX[\s>]/i.test(text.slice(0, 5000))
      : /^\s*<OFX>/im.test(text.slice(0, 2000));
  }

  async read({ text }: StatementFile, answers: Answers): Promise<Statement> {
    const findings = new Findings();
    let waiting: { line: number; fields: Fields }[] = [];
    const finish = (statement: Fields) => {
      const rows = waiting.sort((a, b) => a.line - b.line);
      const isUnsigned = !rows.some(({ fields }) => fields.get('trnamt')?.includes('-'));
      for (const { line, fields } of rows)
        add(line, fields, statement, isUnsigned, answers, findings);
      waiting = [];
    };
    const markup = text.replace(
      /<!\[CDATA\[.{0,2000}?\]\]>|<(?![/?!]|[\w.:]+(?: ?\/?>| \w+=))/gs,
      (found) => (found === '<' ? '&lt;' : found),
    );
    await readMarkup(markup, (element) => {
      if (element.name === 'stmttrn')
        checkRowCount(waiting.push({ line: element.line, fields: fieldsOf(element) }));
      else if (/^((cc|inv)?stmtrs|ofx)$/.test(element.name)) finish(fieldsOf(element));
      else if (element.name === 'stmttrnp')
        findings.warn('Pending rows were left out', element.line);
      else if (element.name === 'invtran')
        findings.warn('Trades in securities were left out', element.line);
      else return false;
      return true;
    });
    const statement = findings.statement('ofx');
    if (/<\/OFX>/i.test(text)) return statement;
    if (statement.transactions.length === 0)
      throw badInput('file', 'The file is cut short. Download it again.');
    return {
      ...statement,
      warnings: [...statement.warnings, 'The file is cut short, so rows may be missing.'],
    };
  }
}

function fieldsOf(element: Element): Fields {
  const filled = descendants(element).filter(({ text }) => text.trim() !== '');
  return new Map(filled.reverse().map(({ name, text }) => [name, text.trim()]));
}

function add(
  line: number,
  fields: Fields,
  statement: Fields,
  isUnsigned: boolean,
  answers: Answers,
  findings: Findings,
): void {
  const posted = fields.get('dtposted') ?? fields.get('dtuser') ?? '';
  const [, year = '', month = '', day = ''] = /^(\d{4})-?(\d\d)-?(\d\d)/.exec(posted) ?? [];
  const other = year === '' ? dateIn(posted) : undefined;
  const date =
    dayOf(year, month, day) ??
    (other?.DMY === other?.MDY ? other?.DMY : other?.[answers.dateOrder ?? 'YMD']);
  const written = ungroupedUnits(fields.get('trnamt'));
  const remarks = remarksFrom([fields.get('name'), fields.get('memo')]);
  if (!date || written === undefined) {
    findings.reject(
      line,
      remarks,
      date ? notAnAmount(fields.get('trnamt') ?? '') : notADate(posted),
    );
    return;
  }
  // The sign is what counts, but a few banks leave it off and give only the type.
  const isOut = isUnsigned && MONEY_OUT.test(fields.get('trntype') ?? '');
  findings.add({
    line,
    date,
    amount: decimalFrom(
      isOut ? -sizeOf(written) : answers.moneyOut === 'POSITIVE' ? -written : written,
    ),
    remarks: remarks || (fields.get('trntype') ?? ''),
    account: statement.get('acctid'),
    currency: currencyNamed(statement.get('curdef') ?? ''),
    reference: fields.get('fitid'),
  });
}
