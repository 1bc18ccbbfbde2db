import { MAX_STATEMENT_ROWS, statementTooLarge } from '@outlay/domain';
import type { Question, Statement, Transaction, UnreadableRow } from '@outlay/domain';

const EXCERPT_LENGTH = 200;
const LINES_NAMED = 5;

/** What a reader has found so far. */
export class Findings {
  readonly transactions: Transaction[] = [];
  private readonly unreadable: UnreadableRow[] = [];
  private readonly questions: Question[] = [];
  private readonly warnings = new Map<string, number[]>();

  add(transaction: Transaction): void {
    checkRowCount(this.transactions.push(transaction));
  }

  reject(line: number, text: string, reason: string): void {
    checkRowCount(this.unreadable.push({ line, text: excerpt(text), reason }));
  }

  ask(question: Question | undefined): void {
    if (question) this.questions.push(question);
  }

  /** A warning is given once, with the lines that earned it. */
  warn(warning: string, line?: number): void {
    const lines = this.warnings.get(warning) ?? [];
    if (line !== undefined) lines.push(line);
    this.warnings.set(warning, lines);
  }

  statement(format: string): Statement {
    const { transactions, questions } = this;
    const unreadable = this.unreadable.toSorted((a, b) => a.line - b.line);
    const warnings = [...this.warnings].map(([text, lines]) => `${text}${located(lines)}.`);
    return { format, transactions, unreadable, questions, warnings };
  }
}

export function checkRowCount(count: number, allowance = 0): void {
  if (count > MAX_STATEMENT_ROWS + allowance) throw statementTooLarge('has more than 500,000 rows');
}

export function excerpt(text: string, length = EXCERPT_LENGTH): string {
  return text
    .slice(0, length)
    .replace(/\p{Surrogate}|\s+/gu, ' ')
    .trim();
}

/** Joins texts into remarks, without those that only repeat another. */
export function remarksFrom(texts: readonly (string | undefined)[]): string {
  const parts = texts.map((text) => text?.replace(/\s+/g, ' ').trim() ?? '').filter(Boolean);
  if (parts.length === 1) return parts.join('');
  const isRepeat = (part: string, index: number) =>
    parts.some((other, at) => (other === part ? at < index : other.includes(part)));
  return parts.filter((part, index) => !isRepeat(part, index)).join(' · ');
}

function located(lines: readonly number[]): string {
  if (lines.length === 0) return '';
  const more = lines.length > LINES_NAMED ? ` and ${lines.length - LINES_NAMED} more` : '';
  return ` (line${lines.length > 1 ? 's' : ''} ${lines.slice(0, LINES_NAMED).join(', ')}${more})`;
}
