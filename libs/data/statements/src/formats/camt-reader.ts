import type { Statement } from '@outlay/domain';
import { currencyNamed } from '../cells/currencies';
import { notADate, notAnAmount } from '../cells/date-column';
import { dateIn } from '../cells/dates';
import { decimalFrom, sizeOf, ungroupedUnits } from '../cells/figures';
import { all, readMarkup, textAt, type Element } from '../files/markup';
import { Findings, remarksFrom } from '../findings';
import type { StatementFile, StatementReader } from '../statement-reader';

/** ISO 20022 statements (053), and the reports (052) and notices (054) that share their entries. */
export class CamtReader implements StatementReader {
  recognises({ text }: StatementFile): boolean {
    return /<(\w+:)?BkToCstmr(Stmt|AcctRpt|DbtCdtNtfctn)/.test(text.slice(0, 20_000));
  }

  async read({ text }: StatementFile): Promise<Statement> {
    const findings = new Findings();
    let movement = 0n;
    const isWhole = await readMarkup(text, (element) => {
      if (element.name === 'ntry') {
        movement += addEntry(element, findings);
        return true;
      }
      if (!['stmt', 'rpt', 'ntfctn'].includes(element.name)) return false;
      const [opening, closing] = [balance(element, 'OPBD', 'PRCD'), balance(element, 'CLBD')];
      if (opening !== undefined && closing !== undefined && opening + movement !== closing) {
        findings.warn(
          'The opening and closing balances do not add up, so rows may be missing',
          element.line,
        );
      }
      movement = 0n;
      return true;
    });
    if (!isWhole) findings.warn('The file is cut short, so rows may be missing');
    return findings.statement(`camt${/camt\.(05[24])/.exec(text.slice(0, 2000))?.[1] ?? '053'}`);
  }
}

/** A batch is one entry, and a reversal's indicator already says which way the money went. */
function addEntry(entry: Element, findings: Findings): bigint {
  const status = textAt(entry, 'sts/cd', 'sts') ?? 'BOOK';
  if (['PDNG', 'INFO', 'FUTR'].includes(status)) {
    findings.warn('Entries that are not booked yet were left out', entry.line);
    return 0n;
  }
  const booked = textAt(entry, 'bookgdt/dt', 'bookgdt/dttm', 'valdt/dt', 'valdt/dttm') ?? '';
  const date = dateIn(booked.slice(0, 10))?.YMD;
  const amount = signed(entry);
  const remarks = remarksOf(entry, amount !== undefined && amount < 0n ? 'cdtr' : 'dbtr');
  if (!date || amount === undefined) {
    const written = `${textAt(entry, 'amt') ?? ''} ${textAt(entry, 'cdtdbtind') ?? ''}`.trim();
    findings.reject(entry.line, remarks, date ? notAnAmount(written) : notADate(booked));
    return 0n;
  }
  findings.add({
    line: entry.line,
    date,
    amount: decimalFrom(amount),
    remarks,
    account: textAt(entry.parent, 'acct/id/iban', 'acct/id/othr/id'),
    currency: currencyNamed(
      all(entry, 'amt')[0]?.attributes.Ccy ?? textAt(entry.parent, 'acct/ccy') ?? '',
    ),
    reference: textAt(entry, 'acctsvcrref', 'ntryref'),
  });
  return amount;
}

function remarksOf(entry: Element, party: string): string {
  const details = all(entry, 'ntrydtls/txdtls');
  const [first] = details;
  const summary = textAt(entry, 'addtlntryinf');
  if (details.length > 1 && summary) return remarksFrom([summary]);
  const name = textAt(first, `rltdpties/${party}/nm`, `rltdpties/${party}/pty/nm`);
  const message = all(first, 'rmtinf/ustrd')
    .map(({ text }) => text)
    .join(' ')
    .trim();
  return remarksFrom([name, message || (textAt(first, 'addtltxinf') ?? summary)]);
}

function signed(element: Element | undefined): bigint | undefined {
  const units = ungroupedUnits(textAt(element, 'amt'));
  const indicator = textAt(element, 'cdtdbtind')?.toUpperCase();
  if (units === undefined) return undefined;
  return indicator === 'DBIT' ? -sizeOf(units) : indicator === 'CRDT' ? units : undefined;
}

function balance(statement: Element, ...codes: string[]): bigint | undefined {
  return signed(
    all(statement, 'bal').find((each) => codes.includes(textAt(each, 'tp/cdorprtry/cd') ?? '')),
  );
}
