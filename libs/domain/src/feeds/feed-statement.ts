import type { Statement, Transaction } from '../statements';
import { addDays, byDate, dateAt, isCurrency, spanOf, utcDate, type CalendarDate } from '../values';
import type { BankAccount, BankAnswer, FeedProvider } from './bank-feed';

/** Banks slip rows into days that they have reported, so each fetch goes back over these. */
const OVERLAP_DAYS = 7;
const HALF_A_DAY_MS = 43_200_000;

/** Several requests' answers, oldest first, as one. A later word on a row replaces the earlier. */
export function joinedAnswers(answers: readonly BankAnswer[]): BankAnswer {
  const accounts = (answers.at(-1)?.accounts ?? []).map((account): BankAccount => {
    const parts = answers.map((answer) => answer.accounts.find(({ id }) => id === account.id));
    const rows = new Map(parts.flatMap((part) => part?.rows ?? []).map((row) => [row.id, row]));
    const healths = parts.map((part) => part?.health ?? 'BROKEN');
    const health = (['BROKEN', 'SUSPECT'] as const).find((each) => healths.includes(each));
    return { ...account, rows: [...rows.values()], health: health ?? 'SOUND' };
  });
  return { accounts, messages: [...new Set(answers.flatMap(({ messages }) => messages))] };
}

/** An account's rows from a day on, as a file of them would read. */
export function statementOf(
  provider: FeedProvider,
  { rows, balance, balanceAt, currency: code }: BankAccount,
  { from, today, timeZone }: { from: CalendarDate; today: CalendarDate; timeZone: string },
): Statement {
  const currency = isCurrency(code) ? code : undefined;
  const transactions = rows
    .map(({ id, at, amount, text, payee, isPending }, index): Transaction => {
      const reference = `${provider} ${id}`;
      return {
        line: index + 1,
        date: at ? bankDay(at, timeZone) : today,
        amount,
        remarks: text,
        payee,
        currency,
        reference,
        // An id is never reused, so whatever else has changed, it is the same payment.
        replaces: reference,
        ...(isPending && { isPending }),
      };
    })
    .filter(({ date, isPending }) => isPending ?? date >= from)
    .sort(byDate);
  // A balance is of a moment, so more of its day may follow.
  const closing = { date: bankDay(balanceAt, timeZone), amount: balance, currency };
  return {
    format: provider.toLowerCase(),
    transactions,
    balances: [{ ...closing, isProvisional: true }],
    unreadable: [],
    warnings: [],
    questions: [],
  };
}

/** It counts from the balance's day and not from today, as the service may be behind the bank. */
export function resumeDayAfter(
  { transactions, balances = [] }: Statement,
  from: CalendarDate,
  today: CalendarDate,
): CalendarDate {
  const open = [...balances, ...transactions.filter(({ isPending }) => isPending), { date: today }];
  const day = addDays(spanOf(open)?.from ?? today, -OVERLAP_DAYS);
  return day > from ? day : from;
}

/** A bank that knows only the day sends midnight or noon in UTC, which no time zone may move. */
function bankDay(at: Date, timeZone: string): CalendarDate {
  return at.getTime() % HALF_A_DAY_MS === 0 ? utcDate(at) : dateAt(at, timeZone);
}
