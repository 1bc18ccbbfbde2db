import {
  accountIn,
  blankExpense,
  checkedPayee,
  checkedSelection,
  payeeFollows,
  requireOpen,
  transferIdsOf,
  withFields,
} from '@outlay/domain';
import type {
  CalendarDate,
  ChartOfAccounts,
  Expense,
  ExpenseChanges,
  ExpenseFields,
  ExpenseInput,
  OutboxEntry,
} from '@outlay/domain';

// What a write will come to, by the domain's own rules, which throw as they would on the server.
// Null where only the server can tell, as when the other side of a transfer has to follow.

export type Preview = Omit<OutboxEntry, 'id'>;

export function previewOfCreate(
  input: ExpenseInput & { readonly id: string },
  chart: ChartOfAccounts,
  today: CalendarDate,
  now: Date,
): Preview | null {
  if (makesTransfer(input)) return null;
  const account = accountIn(chart, input.acNumber);
  requireOpen(account);
  const after = edited(blankExpense(input.id, account, today, now), input, chart);
  return { write: { kind: 'create', input }, before: [], after };
}

export function previewOfUpdate(
  changes: ExpenseChanges,
  before: Expense | undefined,
  chart: ChartOfAccounts,
): Preview | null {
  if (!isPlain(before) || makesTransfer(changes)) return null;
  if ((changes.version ?? before.version) !== before.version) return null;
  return {
    write: { kind: 'update', changes },
    before: [before],
    after: edited(before, changes, chart),
  };
}

export function previewOfDelete(
  expenses: readonly (Expense | undefined)[],
  binItemId: string,
): Preview | null {
  if (!expenses.every(isPlain)) return null;
  const ids = checkedSelection(expenses.map(({ id }) => id));
  return { write: { kind: 'delete', ids, binItemId }, before: expenses, after: null };
}

function edited(before: Expense, fields: ExpenseFields, chart: ChartOfAccounts): Expense {
  const after = withFields(before, fields, chart);
  // The server names the payee of new remarks.
  const name = fields.payee ?? (payeeFollows(before, after) ? '' : undefined);
  if (name === undefined) return after;
  return { ...after, payee: name.trim() === '' ? null : checkedPayee(name, 'payee') };
}

function isPlain(expense: Expense | undefined): expense is Expense {
  return expense !== undefined && transferIdsOf(expense).length === 0;
}

function makesTransfer({ splits = [] }: ExpenseFields): boolean {
  return splits.some(({ transferTo, transferId }) => transferTo ?? transferId);
}
