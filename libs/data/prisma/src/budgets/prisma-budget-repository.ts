import {
  Money,
  utcMidnight,
  type Budget,
  type BudgetRepository,
  type CalendarDate,
  type Household,
} from '@outlay/domain';
import { z } from 'zod';
import { column, storedMoney } from '../database/columns';
import type { Connection } from '../database/connection';
import { sql, type Sql } from '../database/sql';

const budgetRow = z.object({
  categoryId: z.string(),
  month: column.date,
  amount: column.decimal,
  carriesOver: z.boolean(),
});

export class PrismaBudgetRepository implements BudgetRepository {
  static readonly inject = ['connection'] as const;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {}

  all(): Promise<Budget[]> {
    return this.select(sql`SELECT * FROM budgets WHERE household_id = ${this.household.id}`);
  }

  affecting(month: CalendarDate): Promise<Budget[]> {
    const own = sql`household_id = ${this.household.id}`;
    return this.select(sql`
      WITH breaks AS MATERIALIZED (
        SELECT category_id, max(month) AS last FROM budgets
        WHERE ${own} AND NOT carries_over AND month < ${month}::date GROUP BY category_id)
      SELECT * FROM budgets LEFT JOIN breaks USING (category_id)
      WHERE ${own} AND month <= ${month}::date AND (last IS NULL OR month >= last)`);
  }

  async save(budgets: readonly Budget[]): Promise<void> {
    const rows = budgets.map((budget) => ({ ...budget, amount: budget.amount.toDecimal() }));
    await this.db.execute(sql`
      INSERT INTO budgets (household_id, category_id, month, amount, carries_over)
      SELECT ${this.household.id}, * FROM json_to_recordset(${JSON.stringify(rows)}::json)
        AS budget ("categoryId" text, month date, amount numeric, "carriesOver" boolean)
      ON CONFLICT (household_id, category_id, month) DO UPDATE SET
        amount = excluded.amount, carries_over = excluded.carries_over, is_sample = false`);
  }

  async remove(categoryId: string, month: CalendarDate): Promise<Budget | null> {
    const where = { householdId: this.household.id, categoryId, month: utcMidnight(month) };
    const row = await this.db.prisma.budget.findFirst({ where });
    await this.db.prisma.budget.deleteMany({ where });
    return (
      row && {
        categoryId,
        month,
        carriesOver: row.carriesOver,
        amount: storedMoney(row.amount, this.household.currency),
      }
    );
  }

  private async select(budgets: Sql): Promise<Budget[]> {
    const rows = await this.db.read(
      budgetRow,
      sql`
        SELECT category_id AS "categoryId", month, amount::text, carries_over AS "carriesOver"
        FROM (${budgets}) b ORDER BY month, category_id`,
    );
    return rows.map((row) => ({ ...row, amount: Money.of(row.amount, this.household.currency) }));
  }
}
