import type {
  CalendarDate,
  Currency,
  Household,
  Period,
  Rate,
  RateRepository,
} from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { sql, type Sql } from '../database/sql';

const RATE_COLUMNS = sql`
  currency, to_char(date, 'YYYY-MM-DD') AS date, trim_scale(rate)::text AS rate, is_fetched AS "isFetched"`;

const rateRow = z.object({
  currency: column.currency,
  date: column.date,
  rate: column.decimal,
  isFetched: z.boolean(),
});

export class PrismaRateRepository implements RateRepository {
  static readonly inject = ['connection'] as const;
  private readonly own: Sql;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {
    this.own = sql`household_id = ${household.id}`;
  }

  list(currency: Currency, first: number): Promise<Rate[]> {
    return this.db.query(
      rateRow,
      sql`SELECT ${RATE_COLUMNS} FROM rates r WHERE ${this.own} AND currency = ${currency} ORDER BY r.date DESC LIMIT ${first}`,
    );
  }

  covering({ from, to }: Period): Promise<Rate[]> {
    return this.db.query(
      rateRow,
      sql`
        SELECT ${RATE_COLUMNS}
        FROM (SELECT DISTINCT currency FROM accounts WHERE ${this.own}) held JOIN rates r USING (currency)
        WHERE ${this.own} AND r.date <= ${to}::date AND r.date >= coalesce(
          (SELECT max(date) FROM rates WHERE ${this.own} AND currency = held.currency AND date <= ${from}::date),
          ${from}::date)`,
    );
  }

  async set(rate: Rate): Promise<void> {
    await this.insert(
      [rate],
      sql`UPDATE SET rate = excluded.rate, is_fetched = excluded.is_fetched, is_sample = false`,
    );
  }

  addMissing(rates: readonly Rate[]): Promise<number> {
    return this.insert(rates, sql`NOTHING`);
  }

  async remove(currency: Currency, date: CalendarDate): Promise<Rate | null> {
    const [rate] = await this.db.query(
      rateRow,
      sql`DELETE FROM rates WHERE ${this.own} AND currency = ${currency} AND date = ${date}::date RETURNING ${RATE_COLUMNS}`,
    );
    return rate ?? null;
  }

  wanted(today: CalendarDate) {
    return this.db.query(
      z.object({ currency: column.currency, since: column.date }),
      sql`
        SELECT currency, to_char(CASE WHEN fetched_from <= needed THEN fetched_to ELSE needed END, 'YYYY-MM-DD') AS since
        FROM (
          SELECT currency, least(${today}::date, min((
            SELECT min(date) FROM expenses WHERE ${this.own} AND ac_number = a.ac_number))) AS needed
          FROM accounts a WHERE ${this.own} AND bin_item_id IS NULL AND currency <> ${this.household.currency}
          GROUP BY currency
        ) held, LATERAL (
          SELECT min(date) AS fetched_from, max(date) AS fetched_to
          FROM rates WHERE ${this.own} AND currency = held.currency AND is_fetched
        ) fetched`,
    );
  }

  private insert(rates: readonly Rate[], onConflict: Sql): Promise<number> {
    return this.db.execute(sql`
      INSERT INTO rates (household_id, currency, date, rate, is_fetched)
      SELECT ${this.household.id}, * FROM json_to_recordset(${JSON.stringify(rates)}::json)
        AS rate (currency text, date date, rate numeric, "isFetched" boolean)
      ON CONFLICT (household_id, currency, date) DO ${onConflict}`);
  }
}
