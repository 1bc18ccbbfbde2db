import { Money, searchableText, type Expense } from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import { sql, type Sql } from '../database/sql';

/** Of `expenses e`, for `Connection.read`. */
export const EXPENSE_COLUMNS = sql`
  e.id, e.ac_number AS "acNumber", e.currency, e.amount::text, e.is_income AS "isIncome",
  e.date, e.remarks, e.category_id AS "categoryId", e.splits, e.tags,
  e.note, e.transfer_id AS "transferId", e.recurring_id AS "recurringId", e.created_at AS "createdAt", e.version,
  (SELECT count(*)::int FROM receipts r WHERE r.household_id = e.household_id AND r.expense_id = e.id)
    AS "receiptCount"`;

export const expenseRow = z
  .object({
    id: z.string(),
    acNumber: z.string(),
    currency: column.currency,
    amount: column.decimal,
    isIncome: z.boolean(),
    date: column.date,
    remarks: z.string(),
    categoryId: z.string().nullable(),
    splits: z
      .array(z.object({ categoryId: z.string().nullable(), amount: column.decimal }))
      .nullable(),
    tags: z.array(z.string()),
    note: z.string(),
    transferId: z.string().nullable(),
    recurringId: z.string().nullable(),
    createdAt: column.instant,
    version: z.number(),
    receiptCount: z.number(),
  })
  .transform((row): Expense => ({
    ...row,
    amount: Money.of(row.amount, row.currency),
    splits: (row.splits ?? []).map((part) => ({
      ...part,
      amount: Money.of(part.amount, row.currency),
    })),
  }));

export const STORED_COLUMNS = sql`
  id, ac_number, currency, amount, is_income, date, remarks, category_id, splits, tags, note,
  transfer_id, recurring_id, created_at, version, search_text`;

/** Any number of expenses as a table, in one parameter: far quicker than Prisma's `createMany`. */
export function asRows(expenses: readonly Expense[]): Sql {
  const rows = expenses.map((expense) => ({
    id: expense.id,
    ac_number: expense.acNumber,
    currency: expense.currency,
    amount: expense.amount.toDecimal(),
    is_income: expense.isIncome,
    date: expense.date,
    remarks: expense.remarks,
    category_id: expense.categoryId,
    splits:
      expense.splits.length === 0
        ? null
        : expense.splits.map(({ categoryId, amount }) => ({
            categoryId,
            amount: amount.toDecimal(),
          })),
    tags: expense.tags,
    note: expense.note,
    transfer_id: expense.transferId,
    recurring_id: expense.recurringId,
    created_at: expense.createdAt,
    version: expense.version,
    search_text: searchableText(expense),
  }));
  return sql`json_populate_recordset(NULL::expenses, ${JSON.stringify(rows)}::json)`;
}
