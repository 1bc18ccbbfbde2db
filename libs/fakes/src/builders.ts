import { calendarDate, currency, decimal, Money, monthOf } from '@outlay/domain';
import type {
  AccountInput,
  ExpenseInput,
  RecurringInput,
  SignUpInput,
  TransferInput,
} from '@outlay/domain';

export const PASSWORD = 'correct horse battery';

/** Where the clock of every test starts. */
export const START = new Date('2026-03-15T12:00:00Z');
export const today = calendarDate('2026-03-15');
export const thisMonth = monthOf(today);

/** Builders take amounts and dates as plain text. */
type Plain<Input> = {
  readonly [F in keyof Input]?: F extends 'amount' | 'balance' | 'received' | 'date' | 'start'
    ? string
    : Input[F];
};

export const money = (amount: string, code: string) => Money.of(decimal(amount), currency(code));
export const eur = (amount: string) => money(amount, 'EUR');

export function aSignUp(fields: Partial<SignUpInput> = {}): SignUpInput {
  return {
    email: 'owner@example.com',
    password: PASSWORD,
    name: 'Owner',
    currency: 'EUR',
    ...fields,
  };
}

/** The first account of a household is number 1, which is where the other builders put things. */
export function anAccount({ balance = '0', ...fields }: Plain<AccountInput> = {}): AccountInput {
  return { nickName: 'Current', balance: decimal(balance), ...fields };
}

export function anExpense({
  amount = '10',
  date,
  ...fields
}: Plain<ExpenseInput> = {}): ExpenseInput {
  return {
    acNumber: '1',
    remarks: 'Groceries',
    amount: decimal(amount),
    date: optional(calendarDate, date),
    ...fields,
  };
}

export function aTransfer({
  amount = '200',
  received,
  date,
  ...fields
}: Plain<TransferInput> = {}): TransferInput {
  return {
    from: '1',
    to: '2',
    amount: decimal(amount),
    received: optional(decimal, received),
    date: optional(calendarDate, date),
    ...fields,
  };
}

export function aRecurringEntry({
  amount = '900',
  start = '2026-04-01',
  ...fields
}: Plain<RecurringInput> = {}): RecurringInput {
  return {
    acNumber: '1',
    remarks: 'Rent',
    amount: decimal(amount),
    every: 1,
    unit: 'MONTH',
    start: calendarDate(start),
    ...fields,
  };
}

/** The smallest thing that passes for a PDF. */
export function aReceipt(name = 'receipt.pdf') {
  return { name, content: new TextEncoder().encode('%PDF-1.4\n%%EOF\n') };
}

/** A bank's file, from rows such as `2026-03-02,Bakery,-4.50`. */
export function aStatement(rows: readonly string[], header = 'Date,Description,Amount') {
  return { name: 'statement.csv', content: new TextEncoder().encode([header, ...rows].join('\n')) };
}

/** The same with the balance after each row: `2026-03-02,Bakery,-4.50,95.50`. */
export function aStatementWithBalances(rows: readonly string[]) {
  return aStatement(rows, 'Date,Description,Amount,Balance');
}

/** An OFX file, from rows such as `2026-03-02,Bakery,-4.50,ID`, and a closing balance: `2026-03-31,95.50`. */
export function anOfxStatement(rows: readonly string[], closing?: string) {
  const day = (date = '') => date.replaceAll('-', '');
  const [end, balance] = closing?.split(',') ?? [];
  const transactions = rows.map((row) => {
    const [date, name = '', amount = '', id = '', more = ''] = row.split(',');
    return `<STMTTRN><TRNTYPE>OTHER<DTPOSTED>${day(date)}<TRNAMT>${amount}<FITID>${id}${more}<NAME>${name}</STMTTRN>`;
  });
  const lines = [
    `<BANKMSGSRSV1><STMTTRNRS><STMTRS><BANKTRANLIST>${end ? `<DTEND>${day(end)}` : ''}`,
    ...transactions,
    `</BANKTRANLIST>${balance ? `<LEDGERBAL><BALAMT>${balance}<DTASOF>${day(end)}</LEDGERBAL>` : ''}`,
    '</STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>',
  ];
  return { ...aStatement(lines, 'OFXHEADER:100\n<OFX>'), name: 'statement.ofx' };
}

function optional<T>(read: (text: string) => T, text: string | undefined): T | undefined {
  return text === undefined ? undefined : read(text);
}
