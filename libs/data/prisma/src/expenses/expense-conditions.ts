import { amountsMeantBy, folded, type ExpenseFilter, type ExpenseOrder } from '@outlay/domain';
import { allOf, sql, type Sql } from '../database/sql';

export const ORDER_BY: Record<ExpenseOrder, Sql> = {
  NEWEST: sql`e.date DESC, e.id DESC`,
  OLDEST: sql`e.date, e.id`,
  LARGEST: sql`e.amount DESC, e.date DESC, e.id DESC`,
  SMALLEST: sql`e.amount, e.date DESC, e.id DESC`,
};

/** Which rows of `expenses e` a filter means. */
export function matching(householdId: string, filter: ExpenseFilter): Sql {
  const { isIncome, flow, acNumber, from, to, search, tag, minAmount, maxAmount } = filter;
  const whole = partMatches(householdId, filter, sql`e.category_id`);
  const part = partMatches(householdId, filter, sql`part ->> 'categoryId'`);
  return allOf([
    sql`e.household_id = ${householdId} AND e.bin_item_id IS NULL`,
    isIncome !== undefined && sql`e.is_income = ${isIncome}`,
    flow === 'TRANSFER' && sql`e.transfer_id IS NOT NULL`,
    acNumber !== undefined && sql`e.ac_number = ${acNumber}`,
    from !== undefined && sql`e.date >= ${from}::date`,
    to !== undefined && sql`e.date <= ${to}::date`,
    search !== undefined && found(search),
    tag !== undefined && sql`e.tags <> '{}' AND ${tag} = ANY (e.tags)`,
    minAmount !== undefined && sql`e.amount >= ${minAmount}::numeric`,
    maxAmount !== undefined && sql`e.amount <= ${maxAmount}::numeric`,
    whole !== false &&
      sql`e.transfer_id IS NULL AND (e.splits IS NULL AND ${whole}
        OR e.splits IS NOT NULL AND EXISTS (SELECT FROM jsonb_array_elements(e.splits) part WHERE ${part}))`,
  ]);
}

/** What the filter asks of one category of an expense, or false when it asks nothing. */
export function partMatches(
  householdId: string,
  filter: ExpenseFilter,
  category: Sql,
): Sql | false {
  const { categoryId, uncategorised, flow } = filter;
  const isAmong = (which: Sql) =>
    sql`${category} = ANY (ARRAY(SELECT id FROM categories WHERE household_id = ${householdId} AND ${which}))`;
  const conditions = [
    categoryId !== undefined && isAmong(sql`${categoryId} IN (id, parent_id)`),
    uncategorised === true && sql`${category} IS NULL`,
    uncategorised === false && sql`${category} IS NOT NULL`,
    (flow === 'SPENDING' || flow === 'INCOME') &&
      sql`CASE WHEN ${category} IS NULL THEN e.is_income = ${flow === 'INCOME'}
        ELSE ${isAmong(sql`kind = ${flow}::category_kind`)} END`,
  ];
  return conditions.some(Boolean) && allOf(conditions);
}

export function containing(text: string): Sql {
  return sql`e.search_text LIKE ${`%${folded(text).replace(/[\\%_]/g, '\\$&')}%`}`;
}

function found(search: string): Sql {
  const amounts = amountsMeantBy(search);
  return amounts.length === 0
    ? containing(search)
    : sql`(${containing(search)} OR e.amount = ANY (${amounts}::numeric[]))`;
}
