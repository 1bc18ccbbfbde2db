import pg from 'pg';
import { ACCOUNTS, type Entry } from '../entries';
import { timed, type Timed } from '../timing';
import type { Loaded } from './outlay';
import { cents, type Reader } from './tracker';

type Row = Record<string, string>;

const BALANCES = `tallies WHERE household_id = $1 AND list = 'ACCOUNT' AND span = 'EVER'`;

/** The floor: the same work on the same tables, with no HTTP, no sign-in and no Outlay. */
export class PlainSql implements Reader {
  private readonly client: pg.Client;

  constructor(private readonly loaded: Loaded) {
    this.client = new pg.Client(loaded.databaseUrl);
  }

  async connect(): Promise<void> {
    await this.client.connect();
  }

  close(): Promise<void> {
    return this.client.end();
  }

  page(pageNumber: number, search?: string): Promise<Timed<unknown>> {
    const where = `household_id = $1 AND bin_item_id IS NULL${search ? ' AND search_text LIKE $2' : ''}`;
    const values = search ? [`%${search}%`] : [];
    const count = search
      ? `SELECT count(*) FROM expenses WHERE ${where}`
      : `SELECT sum(count) AS count FROM ${BALANCES}`;
    const list = `SELECT id, date::text AS day, remarks, amount, is_income, ac_number, category_id FROM expenses
      WHERE ${where} ORDER BY date DESC, id DESC LIMIT 50 OFFSET ${pageNumber * 50}`;
    return timed(async () => [
      Number((await this.rows(count, values))[0]?.count),
      ...(await this.rows(list, values)).map(({ day }) => day),
    ]);
  }

  balances(): Promise<Timed<unknown>> {
    const statement = `SELECT sum(CASE WHEN is_income THEN amount ELSE -amount END) AS balance 
      FROM ${BALANCES} GROUP BY key ORDER BY key LIMIT ${ACCOUNTS}`;
    return timed(async () =>
      (await this.rows(statement)).map(({ balance = '' }) => cents(balance)),
    );
  }

  async year(year: number): Promise<Timed<unknown>> {
    const statement = `SELECT to_char(date, 'YYYY-MM') AS month, category_id, sum(amount) AS amount FROM tallies
      WHERE household_id = $1 AND list = 'CATEGORY' AND span = 'MONTH' AND date BETWEEN $2 AND $3
        AND flow = 'SPENDING' GROUP BY date, category_id`;
    const { ms, answer: rows } = await timed(() =>
      this.rows(statement, [`${year}-01-01`, `${year}-12-31`]),
    );
    const cells = rows.map(
      ({ month = '', category_id = '', amount = '' }) =>
        `${month} ${this.loaded.categoryIds.indexOf(category_id)} ${cents(amount)}`,
    );
    return {
      ms,
      answer: [rows.reduce((sum, { amount = '' }) => sum + cents(amount), 0), ...cells.sort()],
    };
  }

  /** The bare insert, with its indexes and totals, rolled back. It looks for no duplicates. */
  async insert(acNumber: string, rows: readonly Entry[]): Promise<number> {
    const statement = `
      INSERT INTO expenses (household_id, id, ac_number, currency, amount, is_income, date, remarks, tags, note, created_at, version, search_text)
      SELECT $1, 'floor ' || row_number() OVER (), $2, 'EUR', abs(cents) / 100.0, cents > 0, date, remarks, '{}', '', now(), 1, remarks
      FROM json_to_recordset($3) AS entry (cents int, date date, remarks text)`;
    await this.client.query('BEGIN');
    const { ms } = await timed(() => this.rows(statement, [acNumber, JSON.stringify(rows)]));
    await this.client.query('ROLLBACK');
    return ms;
  }

  private async rows(statement: string, values: string[] = []): Promise<Row[]> {
    return (await this.client.query<Row>(statement, [this.loaded.householdId, ...values])).rows;
  }
}
