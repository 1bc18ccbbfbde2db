import { badInput } from '../errors';
import {
  accountIn,
  blankExpense,
  withFields,
  type ChartOfAccounts,
  type Expense,
} from '../expenses';
import { checkedCount, type CalendarDate } from '../values';
import type { RecurringEntry, RecurringInput } from './recurring';
import { dueBetween } from './schedule';

/** More than this at once is a slip in the year of the start date. */
const MOST_OVERDUE = 1000;

export function checkedRecurring(
  { id, lastPosted }: Pick<RecurringEntry, 'id' | 'lastPosted'>,
  input: RecurringInput,
  chart: ChartOfAccounts,
  today: CalendarDate,
): RecurringEntry {
  const { unit, start, end = null } = input;
  const schedule = { every: checkedCount(input.every, 'every', 1, 999), unit, start, end };
  if (end !== null && end < start)
    throw badInput('end', `It ends before it starts. End it on ${start} or later.`);
  if (dueBetween(schedule, lastPosted, today).length > MOST_OVERDUE) {
    throw badInput(
      'start',
      `That would post more than ${MOST_OVERDUE} past entries. Start it later.`,
    );
  }
  // What it will post has to be a good expense, so the same rules check it.
  const blank = blankExpense(id, accountIn(chart, input.acNumber), start, new Date(0));
  const { acNumber, remarks, amount, currency, isIncome, categoryId } = withFields(
    blank,
    input,
    chart,
  );
  return { id, lastPosted, ...schedule, acNumber, remarks, amount, currency, isIncome, categoryId };
}

/** The expense that a recurring entry posts for one of its days. */
export function posting(entry: RecurringEntry, date: CalendarDate, id: string, now: Date): Expense {
  const { remarks, amount, isIncome, categoryId } = entry;
  return {
    ...blankExpense(id, entry, date, now),
    remarks,
    amount,
    isIncome,
    categoryId,
    recurringId: entry.id,
    version: 1,
  };
}
