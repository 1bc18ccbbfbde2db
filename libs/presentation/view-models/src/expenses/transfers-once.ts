import type { Expense } from '@outlay/domain';

export interface ExpenseRow {
  readonly expense: Expense;
  /** Set when the row stands for a whole transfer: the side where the money arrived. */
  readonly arrival: Expense | null;
}

/** A transfer whose sides are both known is one row, in the place of the side that sent it. */
export function transfersOnce(
  expenses: readonly Expense[],
  otherSides: readonly Expense[] = [],
): ExpenseRow[] {
  const sides = [...expenses, ...otherSides].filter(({ transferId }) => transferId !== null);
  return expenses.flatMap((expense) => {
    const other = sides.find(
      ({ id, transferId }) => transferId === expense.transferId && id !== expense.id,
    );
    return other && expense.isIncome ? [] : { expense, arrival: other ?? null };
  });
}
