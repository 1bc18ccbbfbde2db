import type { Period } from '@outlay/domain';
import { sql, type Sql } from '../database/sql';

/**
 * The spending of a period, as rows with what each `spent`. A refund is negative, and each part of a
 * split is a row. `which` is a condition on the entries `e`.
 */
export function spendingIn(householdId: string, { from, to }: Period, which = sql`true`): Sql {
  const own = sql`household_id = ${householdId}`;
  const entries = sql`${own} AND bin_item_id IS NULL AND date BETWEEN ${from}::date AND ${to}::date AND ${which}`;
  const columns = sql`date, ac_number, currency, payee_id, tags`;
  return sql`
    SELECT ${columns}, -signed(amount, is_income) AS spent FROM (
      SELECT ${columns}, amount, is_income, category_id
      FROM expenses e WHERE ${entries} AND splits IS NULL AND transfer_id IS NULL
      UNION ALL
      SELECT ${columns}, part.amount, part.is_income, part.category_id
      FROM expenses e, expense_parts(e.category_id, e.amount, e.splits, e.is_income, e.transfer_id) part
      WHERE ${entries} AND splits IS NOT NULL AND NOT part.is_transfer
    ) parts
    WHERE CASE WHEN category_id IS NULL THEN NOT is_income
      ELSE category_id <> ALL (ARRAY(SELECT id FROM categories WHERE ${own} AND kind = 'INCOME')) END`;
}
