import { badInput, type Answers, type Statement } from '@outlay/domain';
import { descendants, readMarkup, type Element } from '../files/markup';
import { checkRowCount, excerpt, Findings } from '../findings';
import type { StatementFile, StatementReader } from '../statement-reader';
import { addOfxStatement, type Fields, type OfxRow } from './ofx-statement';

const ROW = /^(stmttrnp?|loanstmttrn)$/;
const STATEMENT = /^((cc|inv|loan)?stmtrs|ofx)$/;
/** Their fields have the same names as those of the row or the statement around them. */
const SET_APART = /^(currency|origcurrency|ledgerbal|availbal|ballist|(bank|cc|loan)acctto)$/;

/** OFX and QFX. Version 1 is SGML, whose fields are not closed, so each seems to hold the next. */
export class OfxReader implements StatementReader {
  recognises({ text }: StatementFile): boolean {
    return /^\s*(OFXHEADER|<)/i.test(text)
      ? /<OFX[\s>]/i.test(text.slice(0, 5000))
      : /^\s*<OFX>/im.test(text.slice(0, 2000));
  }

  async read({ text }: StatementFile, answers: Answers): Promise<Statement> {
    const findings = new Findings();
    const errors: string[] = [];
    let rows: OfxRow[] = [];
    const markup = text.replace(
      /<!\[CDATA\[.{0,2000}?\]\]>|<(?![/?!]|[\w.:]+(?: ?\/?>| \w+=))/gs,
      (found) => (found === '<' ? '&lt;' : found),
    );
    await readMarkup(markup, (element) => {
      const { name, line } = element;
      if (ROW.test(name)) {
        checkRowCount(
          rows.push({ line, fields: fieldsOf(element), isPending: name.endsWith('p') }),
        );
      } else if (STATEMENT.test(name)) {
        rows.sort((a, b) => a.line - b.line);
        addOfxStatement({ kind: name, fields: fieldsOf(element), rows }, answers, findings);
        rows = [];
      } else if (name === 'invtran') {
        findings.warn('Trades in securities were left out', line);
      } else {
        if (name === 'status') errors.push(...errorIn(fieldsOf(element)));
        return false;
      }
      return true;
    });
    const isEmpty = findings.transactions.length === 0;
    for (const error of errors) {
      if (isEmpty) throw badInput('file', `${error}. Download the statement again.`);
      findings.warn(`${error}, so rows may be missing`);
    }
    if (!/<\/OFX>/i.test(text)) {
      if (isEmpty) throw badInput('file', 'The file is cut short. Download it again.');
      findings.warn('The file is cut short, so rows may be missing');
    }
    return findings.statement('ofx');
  }
}

function errorIn(status: Fields): string[] {
  if (status.get('severity')?.toUpperCase() !== 'ERROR') return [];
  const message = status.get('message') ?? `code ${status.get('code') ?? 'unknown'}`;
  return [`The bank answered with an error: “${excerpt(message)}”`];
}

/** By name. A field of an aggregate that is set apart has both names, as `ledgerbal/balamt`. */
function fieldsOf(element: Element): Fields {
  const filled = descendants(element).filter(({ text }) => text.trim() !== '');
  const prefixOf = ({ parent }: Element): string => {
    if (!parent || parent === element) return '';
    const isAggregate = SET_APART.test(parent.name) && parent.text.trim() === '';
    return isAggregate ? `${parent.name}/` : prefixOf(parent);
  };
  return new Map(
    filled.reverse().map((field) => [prefixOf(field) + field.name, field.text.trim()]),
  );
}
