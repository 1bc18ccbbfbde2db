import {
  calendarDate,
  CATEGORY_KINDS,
  decimal,
  endOfMonth,
  Money,
  startOfMonth,
} from '@outlay/domain';
import type {
  BreakdownBy,
  CalendarDate,
  FlowSum,
  Household,
  Movement,
  NamedSum,
  Period,
  ReportRepository,
  SpendingPoint,
} from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { prepared } from '../database/prepared';
import { sql, type Sql } from '../database/sql';
import { spendingIn } from './spending-sql';

/** A row holds all the sums of one category, which takes a fifth of the text of a row for each. */
const flowsRow = z
  .object({
    categoryId: z.string().nullable(),
    parentId: z.string().nullable(),
    kind: z.enum(CATEGORY_KINDS),
    isIncome: z.boolean(),
    currency: column.currency,
    sums: z.string(),
  })
  .transform(({ categoryId, parentId, kind, isIncome, currency, sums }) =>
    sums.split(',').map((sum): FlowSum => {
      const amount = Money.of(decimal(sum.slice(11)), currency);
      return {
        date: calendarDate(sum.slice(0, 10)),
        categoryId,
        parentId,
        kind,
        amount: isIncome === (kind === 'INCOME') ? amount : amount.negated(),
      };
    }),
  );

const movementRow = z
  .object({ currency: column.currency, amount: column.decimal, month: column.date.nullable() })
  .transform(({ month, currency, amount }): Movement => ({
    month,
    amount: Money.of(amount, currency),
  }));

const spendingRow = z
  .object({ date: column.date, currency: column.currency, amount: column.decimal })
  .transform(({ date, currency, amount }): SpendingPoint => ({
    date,
    amount: Money.of(amount, currency),
  }));

const namedSumRow = z
  .object({
    id: z.string(),
    name: z.string(),
    date: column.date,
    currency: column.currency,
    amount: column.decimal,
  })
  .transform(({ currency, ...row }): NamedSum => ({
    ...row,
    amount: Money.of(row.amount, currency),
  }));

/** An entry from before the day that an account is said to have opened proves that it was open then. */
const OPENED = sql`CASE WHEN a.opened_on IS NOT NULL THEN least(a.opened_on, (
  SELECT min(date) FROM expenses
  WHERE household_id = a.household_id AND ac_number = a.ac_number AND bin_item_id IS NULL)) END`;

const NET = sql`sum(CASE WHEN is_income THEN amount ELSE -amount END)`;

/**
 * Whole months come from the kept totals, and only part-months and foreign accounts read entries.
 * It is all SQL, because Prisma's client can neither read those totals nor sum the parts of splits.
 */
export class PrismaReportRepository implements ReportRepository {
  static readonly inject = ['connection'] as const;
  private readonly own: Sql;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {
    this.own = sql`household_id = ${household.id}`;
  }

  async flows(period: Period): Promise<FlowSum[]> {
    const home = sql`currency = ${this.household.currency}`;
    // One subquery for each account: given a list of accounts, the planner scans the whole period.
    const foreign = sql`
      SELECT entries.* FROM accounts a, LATERAL (${this.entries(period, sql`ac_number = a.ac_number`)}) entries
      WHERE ${this.own} AND a.currency <> ${this.household.currency}`;
    const sources = partMonths(period).reduce(
      (others, days) => sql`${others} UNION ALL ${this.entries(days, home)}`,
      sql`
        SELECT month AS date, currency, category_id, is_income, amount FROM monthly_totals
        WHERE ${this.own} AND ${home} AND NOT is_transfer
          AND month >= ${period.from}::date AND month < date_trunc('month', (${period.to}::date + 1)::timestamp)::date
        UNION ALL ${foreign}`,
    );
    const rows = await this.db.read(
      flowsRow,
      prepared(sql`
        SELECT category_id AS "categoryId", parent_id AS "parentId", is_income AS "isIncome", currency, sums,
          coalesce(c.kind, CASE WHEN is_income THEN 'INCOME' ELSE 'SPENDING' END::category_kind) AS kind
        FROM (
          SELECT category_id, is_income, currency, string_agg(to_char(date::timestamp, 'YYYY-MM-DD ') || amount, ',') AS sums
          FROM (${sources}) source GROUP BY 1, 2, 3
        ) grouped LEFT JOIN categories c ON ${this.own} AND c.id = grouped.category_id`),
    );
    return rows.flat();
  }

  movements(until: CalendarDate): Promise<Movement[]> {
    const month = sql`${startOfMonth(until)}::date`;
    return this.db.query(
      movementRow,
      sql`
        SELECT to_char(date_trunc('month', opened::timestamp), 'YYYY-MM-DD') AS month, currency,
          opening_balance_of(a)::text AS amount
        FROM accounts a, LATERAL (SELECT ${OPENED} AS opened) since
        WHERE ${this.own} AND bin_item_id IS NULL AND (opened IS NULL OR opened <= ${until}::date)
        UNION ALL
        SELECT to_char(month, 'YYYY-MM-DD'), currency, ${NET}::text
        FROM monthly_totals WHERE ${this.own} AND month <= ${month} GROUP BY month, currency
        UNION ALL
        SELECT to_char(${month}, 'YYYY-MM-DD'), currency, (-${NET})::text
        FROM expenses WHERE ${this.own} AND bin_item_id IS NULL
          AND date > ${until}::date AND date <= ${endOfMonth(until)}::date GROUP BY currency`,
    );
  }

  dailySpending(period: Period): Promise<SpendingPoint[]> {
    return this.db.read(
      spendingRow,
      sql`
        SELECT date, currency, sum(spent)::text AS amount
        FROM (${spendingIn(this.household.id, period)}) spending GROUP BY 1, 2`,
    );
  }

  /** Amounts in other currencies stay apart by day, and all are read, as any may turn out large. */
  spendingBy(by: BreakdownBy, period: Period, largest: number): Promise<NamedSum[]> {
    const [key, which, name] =
      by === 'PAYEE'
        ? [
            sql`payee_id`,
            sql`payee_id IS NOT NULL`,
            sql`(SELECT name FROM payees WHERE ${this.own} AND id = sums.id)`,
          ]
        : [sql`unnest(tags)`, sql`tags <> '{}'`, sql`id`];
    return this.db.read(
      namedSumRow,
      sql`
        WITH sums AS (
          SELECT ${key} AS id, currency, CASE WHEN currency <> ${this.household.currency} THEN date END AS day, sum(spent) AS amount
          FROM (${spendingIn(this.household.id, period, which)}) spending GROUP BY 1, 2, 3)
        SELECT id, ${name} AS name, coalesce(day, ${period.to}::date) AS date, currency, amount::text FROM sums
        WHERE id IN (
          (SELECT id FROM sums WHERE day IS NULL ORDER BY amount DESC LIMIT ${largest})
          UNION SELECT id FROM sums WHERE day IS NOT NULL)`,
    );
  }

  private entries({ from, to }: Period, which: Sql): Sql {
    return sql`
      SELECT date, currency, part.category_id, part.is_income, sum(part.amount)
      FROM expenses e, expense_parts(e.category_id, e.amount, e.splits, e.is_income, e.transfer_id) part
      WHERE ${this.own} AND bin_item_id IS NULL AND NOT part.is_transfer AND ${which}
        AND date BETWEEN ${from}::date AND ${to}::date
      GROUP BY 1, 2, 3, 4`;
  }
}

/** The days at each end of a period that do not make a whole month. */
function partMonths({ from, to }: Period): Period[] {
  const head =
    from === startOfMonth(from)
      ? null
      : { from, to: to < endOfMonth(from) ? to : endOfMonth(from) };
  if (head?.to === to) return [head];
  const tail = to === endOfMonth(to) ? null : { from: startOfMonth(to), to };
  return [head, tail].filter((days) => days !== null);
}
