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
import { sql } from '../database/sql';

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

  async until(month: CalendarDate): Promise<Budget[]> {
    const rows = await this.db.query(
      budgetRow,
      sql`
        SELECT category_id AS "categoryId", to_char(month, 'YYYY-MM-DD') AS month, amount::text,
          carries_over AS "carriesOver"
        FROM budgets b WHERE household_id = ${this.household.id} AND b.month <= ${month}::date ORDER BY b.month`,
    );
    return rows.map((row) => ({ ...row, amount: Money.of(row.amount, this.household.currency) }));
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
}
