import { CATEGORY_KINDS, endOfMonth, Money, startOfMonth } from '@outlay/domain';
import type {
  CalendarDate,
  FlowSum,
  Household,
  Movement,
  Period,
  ReportRepository,
} from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { prepared } from '../database/prepared';
import { sql, type Sql } from '../database/sql';

const money = { currency: column.currency, amount: column.decimal };

const flowRow = z
  .object({
    ...money,
    date: column.date,
    categoryId: z.string().nullable(),
    parentId: z.string().nullable(),
    kind: z.enum(CATEGORY_KINDS),
  })
  .transform(({ date, categoryId, parentId, kind, amount, currency }): FlowSum => ({
    date,
    categoryId,
    parentId,
    kind,
    amount: Money.of(amount, currency),
  }));

const movementRow = z
  .object({ ...money, month: column.date.nullable() })
  .transform(({ month, currency, amount }): Movement => ({
    month,
    amount: Money.of(amount, currency),
  }));

const NET = sql`sum(CASE WHEN is_income THEN amount ELSE -amount END)`;

/** Whole months come from the kept totals. Only odd days and foreign accounts read entries. */
export class PrismaReportRepository implements ReportRepository {
  static readonly inject = ['connection'] as const;
  private readonly own: Sql;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {
    this.own = sql`household_id = ${household.id}`;
  }

  flows(period: Period): Promise<FlowSum[]> {
    const home = sql`currency = ${this.household.currency}`;
    const foreignAccounts = sql`ARRAY(SELECT ac_number FROM accounts WHERE ${this.own} AND NOT ${home})`;
    const sources = oddDays(period).reduce(
      (others, days) => sql`${others} UNION ALL ${this.entries(days, home)}`,
      sql`
        SELECT month AS date, currency, category_id, is_income, amount FROM monthly_totals
        WHERE ${this.own} AND ${home} AND NOT is_transfer
          AND month >= ${period.from}::date AND month <= ${period.to}::date
          AND month + interval '1 month' <= ${period.to}::date + 1
        UNION ALL ${this.entries(period, sql`ac_number = ANY (${foreignAccounts})`)}`,
    );
    return this.db.read(
      flowRow,
      prepared(sql`
        SELECT date, currency, category_id AS "categoryId", parent_id AS "parentId", flow AS kind,
          (CASE WHEN is_income = (flow = 'INCOME') THEN amount ELSE -amount END)::text AS amount
        FROM (${sources}) source LEFT JOIN categories c ON ${this.own} AND c.id = source.category_id,
          coalesce(c.kind, CASE WHEN is_income THEN 'INCOME' ELSE 'SPENDING' END::category_kind) flow`),
    );
  }

  movements(until: CalendarDate): Promise<Movement[]> {
    const month = sql`${startOfMonth(until)}::date`;
    return this.db.query(
      movementRow,
      sql`
        SELECT NULL AS month, currency, sum(opening_balance)::text AS amount
        FROM accounts WHERE ${this.own} AND bin_item_id IS NULL GROUP BY currency
        UNION ALL
        SELECT to_char(month, 'YYYY-MM-DD'), currency, ${NET}::text
        FROM monthly_totals WHERE ${this.own} AND month <= ${month} GROUP BY month, currency
        UNION ALL
        SELECT to_char(${month}, 'YYYY-MM-DD'), currency, (-${NET})::text
        FROM expenses WHERE ${this.own} AND bin_item_id IS NULL
          AND date > ${until}::date AND date <= ${endOfMonth(until)}::date GROUP BY currency`,
    );
  }

  private entries({ from, to }: Period, which: Sql): Sql {
    return sql`
      SELECT date, currency, part.category_id, is_income, sum(part.amount)
      FROM expenses e, expense_parts(e.category_id, e.amount, e.splits) part
      WHERE ${this.own} AND bin_item_id IS NULL AND transfer_id IS NULL AND ${which}
        AND date BETWEEN ${from}::date AND ${to}::date
      GROUP BY 1, 2, 3, 4`;
  }
}

/** The days at each end of a period that do not make a whole month. */
function oddDays({ from, to }: Period): Period[] {
  const head =
    from === startOfMonth(from)
      ? null
      : { from, to: to < endOfMonth(from) ? to : endOfMonth(from) };
  if (head?.to === to) return [head];
  const tail = to === endOfMonth(to) ? null : { from: startOfMonth(to), to };
  return [head, tail].filter((days) => days !== null);
}
