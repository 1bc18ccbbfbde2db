import { DEFAULT_PAGE_SIZE, type ExpenseFilter, type Slice } from '@outlay/domain';
import { prepared } from '../database/prepared';
import { allOf, literal, sql, type Sql } from '../database/sql';
import { matching, ORDER_BY, partMatches } from './expense-conditions';
import { EXPENSE_COLUMNS } from './expense-row';

const PREPARED_PAGES = 10;

export function sliceOf(
  householdId: string,
  filter: ExpenseFilter,
  { order, limit, offset = 0, after }: Slice,
): Sql {
  const last = sql`(SELECT date, id FROM expenses WHERE household_id = ${householdId} AND id = ${after})`;
  const where = allOf([
    matching(householdId, filter),
    typeof after === 'string' &&
      (order === 'OLDEST' ? sql`(e.date, e.id) > ${last}` : sql`(e.date, e.id) < ${last}`),
  ]);
  // The columns are worked out for the rows that are kept, not for those that OFFSET skips.
  return sql`
    SELECT ${EXPENSE_COLUMNS}
    FROM (SELECT * FROM expenses e WHERE ${where} ORDER BY ${ORDER_BY[order]} ${rangeOf(limit, offset)}) e
    ORDER BY ${ORDER_BY[order]}`;
}

/** From the kept totals, where they can answer. */
export function countOf(householdId: string, filter: ExpenseFilter): Sql {
  const { acNumber, isIncome, ...others } = filter;
  if (!asksNothing(others))
    return sql`SELECT count(*) FROM expenses e WHERE ${matching(householdId, filter)}`;
  return sql`SELECT coalesce(sum(count), 0) FROM account_totals WHERE ${allOf([
    sql`household_id = ${householdId}`,
    acNumber !== undefined && sql`ac_number = ${acNumber}`,
    isIncome !== undefined && sql`is_income = ${isIncome}`,
  ])}`;
}

export function totalsOf(householdId: string, filter: ExpenseFilter): Sql {
  return sql`
    SELECT currency,
      coalesce(sum(amount) FILTER (WHERE is_income), 0)::text AS "moneyIn",
      coalesce(sum(amount) FILTER (WHERE NOT is_income), 0)::text AS "moneyOut"
    FROM (${amountsOf(householdId, filter)}) amounts GROUP BY currency ORDER BY currency`;
}

/** With a filter the best plan depends on its values. Without, one plan serves every call. */
export function plannedFor(filter: ExpenseFilter, statement: Sql): Sql {
  return asksNothing(filter) ? prepared(statement) : statement;
}

/** PostgreSQL plans anew whenever a limit is a parameter, so the first pages spell theirs out. */
function rangeOf(limit: number, offset: number): Sql {
  return limit === DEFAULT_PAGE_SIZE && offset < PREPARED_PAGES * limit
    ? sql`LIMIT ${literal(limit)} OFFSET ${literal(offset)}`
    : sql`LIMIT ${limit} OFFSET ${offset}`;
}

function amountsOf(householdId: string, filter: ExpenseFilter): Sql {
  const { isIncome, ...others } = filter;
  if (asksNothing(others)) {
    return sql`SELECT currency, is_income, amount FROM monthly_totals WHERE ${allOf([
      sql`household_id = ${householdId} AND NOT is_transfer`,
      isIncome !== undefined && sql`is_income = ${isIncome}`,
    ])}`;
  }
  const where = sql`${matching(householdId, filter)} AND e.transfer_id IS NULL`;
  const part = partMatches(householdId, filter, sql`p.category_id`);
  return part === false
    ? sql`SELECT e.currency, e.is_income, e.amount FROM expenses e WHERE ${where}`
    : sql`
        SELECT e.currency, e.is_income, p.amount
        FROM expenses e, expense_parts(e.category_id, e.amount, e.splits) p WHERE ${where} AND ${part}`;
}

function asksNothing(filter: ExpenseFilter): boolean {
  return Object.values(filter).every((condition) => condition === undefined);
}
