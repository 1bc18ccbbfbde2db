import { currency, type Expense } from '@outlay/domain';
import type { ExpenseFragment } from '../generated/operations';
import { toDate, toInstant, toMoney } from '../transport/scalars';

export function toExpense(wire: ExpenseFragment): Expense {
  return {
    ...wire,
    currency: currency(wire.currency),
    amount: toMoney(wire.amount, wire.currency),
    date: toDate(wire.date),
    createdAt: toInstant(wire.createdAt),
    splits: wire.splits.map(({ transferId, ...part }) => ({
      ...part,
      ...(transferId && { transferId }),
      amount: toMoney(part.amount, wire.currency),
    })),
  };
}
