import { Money, utcDate, utcMidnight } from '@outlay/domain';
import type { Budget, BudgetRepository, CalendarDate, Household } from '@outlay/domain';
import { z } from 'zod';
import { column, storedMoney } from '../database/columns';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';
import type { Budget as BudgetRow } from '../generated/client';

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

  async all(): Promise<Budget[]> {
    const rows = await this.db.prisma.budget.findMany({
      where: { householdId: this.household.id },
      orderBy: [{ month: 'asc' }, { categoryId: 'asc' }],
    });
    return rows.map((row) => this.toBudget(row));
  }

  /** SQL, to skip the months before a carry-over broke off. Reading them all is four times slower. */
  async affecting(month: CalendarDate): Promise<Budget[]> {
    const own = sql`household_id = ${this.household.id}`;
    const rows = await this.db.read(
      budgetRow,
      sql`
      WITH breaks AS MATERIALIZED (
        SELECT category_id, max(month) AS last FROM budgets
        WHERE ${own} AND NOT carries_over AND month < ${month}::date GROUP BY category_id)
      SELECT category_id AS "categoryId", month, amount::text, carries_over AS "carriesOver"
      FROM budgets LEFT JOIN breaks USING (category_id)
      WHERE ${own} AND month <= ${month}::date AND (last IS NULL OR month >= last)
      ORDER BY month, category_id`,
    );
    return rows.map((row) => ({ ...row, amount: Money.of(row.amount, this.household.currency) }));
  }

  /** SQL, because Prisma cannot upsert many rows at once. */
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
    return row && this.toBudget(row);
  }

  private toBudget({ categoryId, month, amount, carriesOver }: BudgetRow): Budget {
    const { currency } = this.household;
    return {
      categoryId,
      month: utcDate(month),
      amount: storedMoney(amount, currency),
      carriesOver,
    };
  }
}
