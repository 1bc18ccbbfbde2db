import { Money } from '@outlay/domain';
import type { DatedAmount, ForecastRepository, Household, Period } from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';
import { spendingIn } from '../reports/spending-sql';

const dayRow = z
  .object({
    acNumber: z.string(),
    date: column.date,
    currency: column.currency,
    amount: column.decimal,
  })
  .transform(({ currency, ...row }): DatedAmount => ({
    ...row,
    amount: Money.of(row.amount, currency),
  }));

export class PrismaForecastRepository implements ForecastRepository {
  static readonly inject = ['connection'] as const;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {}

  /** SQL, as for reports. A schedule covers what it posted, its payee, and payments of its amount. */
  everydaySpending(period: Period, scheduledPayeeIds: readonly string[]): Promise<DatedAmount[]> {
    const unscheduled = sql`
      recurring_id IS NULL AND coalesce(payee_id, '') <> ALL (${scheduledPayeeIds}::text[])
      AND (e.ac_number, e.amount) NOT IN (
        SELECT ac_number, amount FROM recurring_entries WHERE household_id = ${this.household.id})`;
    return this.db.read(
      dayRow,
      sql`
        SELECT ac_number AS "acNumber", date, currency, sum(spent)::text AS amount
        FROM (${spendingIn(this.household.id, period, unscheduled)}) spending GROUP BY 1, 2, 3`,
    );
  }
}
