import { badInput } from '../errors';
import type { Expense } from '../expenses';

/** Two linked entries, which are never spending or income. */
export interface Transfer {
  readonly id: string;
  readonly from: Expense;
  readonly to: Expense;
}

export function transferOf(sides: readonly Expense[]): Transfer | null {
  const from = sides.find((side) => !side.isIncome);
  const to = sides.find((side) => side.isIncome);
  return from?.transferId && to ? { id: from.transferId, from, to } : null;
}

/** The other side, once one side has changed. Between currencies it keeps its own real amount. */
export function mirrored(side: Expense, other: Expense): Expense {
  if (side.acNumber === other.acNumber) {
    throw badInput('acNumber', 'A transfer needs two different accounts.');
  }
  return {
    ...other,
    amount: side.currency === other.currency ? side.amount : other.amount,
    isIncome: !side.isIncome,
    remarks: side.remarks,
    date: side.date,
    tags: side.tags,
    note: side.note,
    version: other.version + 1,
  };
}
