import { badInput, OutlayError } from '../errors';
import type { CalendarDate, Currency, Decimal } from '../values';
import type { Answers, ColumnMapping, Question } from './answers';

export const MAX_STATEMENT_BYTES = 50 * 1024 * 1024;
export const MAX_STATEMENT_ROWS = 500_000;

/** A category by name: `['Food']`, or `['Food', 'Groceries']`. */
export type CategoryPath = readonly string[];

export interface TransactionPart {
  readonly category: CategoryPath;
  readonly amount: Decimal;
}

export interface Transaction {
  readonly line: number;
  readonly date: CalendarDate;
  /** Negative for money out. */
  readonly amount: Decimal;
  readonly remarks: string;
  /** What the file calls the account, where it says. */
  readonly account?: string;
  readonly currency?: Currency;
  /** The bank's own id. Banks reuse these, so it never identifies a transaction alone. */
  readonly reference?: string;
  readonly balanceAfter?: Decimal;
  readonly note?: string;
  readonly tags?: readonly string[];
  readonly category?: CategoryPath;
  /** They add up to the amount, and have its sign. */
  readonly parts?: readonly TransactionPart[];
  /** The two sides of a transfer share this, when both are in the file. */
  readonly transfer?: string;
  /** In Outlay's own export, the expense that the row was written from. */
  readonly expenseId?: string;
}

export interface UnreadableRow {
  readonly line: number;
  readonly text: string;
  readonly reason: string;
}

export interface OpeningBalance {
  readonly account: string;
  readonly amount: Decimal;
  readonly currency?: Currency;
}

/** How a table was understood, so that a person can correct it. */
export interface TableLayout {
  readonly headings: readonly string[];
  readonly firstRow: readonly string[];
  readonly mapping: ColumnMapping;
}

export interface Statement {
  readonly format: string;
  /** While a question is open, these are only a best guess. */
  readonly transactions: readonly Transaction[];
  readonly unreadable: readonly UnreadableRow[];
  readonly warnings: readonly string[];
  readonly questions: readonly Question[];
  readonly isEncodingGuessed?: boolean;
  readonly table?: TableLayout;
  readonly openingBalances?: readonly OpeningBalance[];
}

export interface Statements {
  /** The format is found from the content. */
  read(content: Uint8Array, answers?: Answers): Promise<Statement>;
}

/** Null when the file does not say, or has several. */
export function currencyOf({ transactions }: Statement): Currency | null {
  const [only, ...others] = new Set(transactions.flatMap(({ currency }) => currency ?? []));
  return others.length === 0 ? (only ?? null) : null;
}

export function checkStatementSize(bytes: number): void {
  if (bytes === 0) throw badInput('file', 'The file is empty. Download it again.');
  if (bytes > MAX_STATEMENT_BYTES) throw statementTooLarge('is larger than 50 MB');
}

export function statementTooLarge(how: string): OutlayError {
  return new OutlayError('LIMIT_EXCEEDED', `The file ${how}. Export a shorter period.`, 'file');
}

declare module '@outlay/di' {
  interface Ports {
    statements: Statements;
  }
}
