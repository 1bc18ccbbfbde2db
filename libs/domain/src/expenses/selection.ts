import { badInput } from '../errors';
import {
  checkedTags,
  transferIdsOf,
  withFields,
  type ChartOfAccounts,
  type Expense,
} from './expense';
import type { BulkChanges } from './expenses';

export const MAX_SELECTION = 1000;

export function checkedSelection(ids: readonly string[]): readonly string[] {
  if (ids.length < 1 || ids.length > MAX_SELECTION) {
    throw badInput('ids', `Select from 1 to ${MAX_SELECTION} expenses.`);
  }
  return ids;
}

export function withBulkChanges(
  expense: Expense,
  changes: BulkChanges,
  chart: ChartOfAccounts,
): Expense {
  const { categoryId, addTags = [], removeTags = [] } = changes;
  const tags = [...expense.tags, ...checkedTags(addTags, 'addTags')].filter(
    (tag) => !removeTags.includes(tag),
  );
  const isRecategorised = categoryId !== undefined && transferIdsOf(expense).length === 0;
  return withFields(expense, isRecategorised ? { tags, categoryId, splits: [] } : { tags }, chart);
}

/** To a person, the two sides of a transfer are one thing. */
export function oneSideEach(expenses: readonly Expense[]): Expense[] {
  const sent = new Set(
    expenses.filter(({ isIncome }) => !isIncome).map(({ transferId }) => transferId),
  );
  return expenses.filter(
    ({ transferId, isIncome }) => transferId === null || !isIncome || !sent.has(transferId),
  );
}
