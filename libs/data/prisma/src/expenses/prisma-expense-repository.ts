import { folded, Money } from '@outlay/domain';
import type {
  Expense,
  ExpenseFilter,
  ExpenseRepository,
  ExpenseTotal,
  Household,
  RemarksSuggestion,
  Slice,
} from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { prepared } from '../database/prepared';
import { lockOn, sql, type Sql } from '../database/sql';
import { containing, matching, ORDER_BY } from './expense-conditions';
import { countOf, plannedFor, sliceOf, totalsOf } from './expense-selects';
import { asRows, EXPENSE_COLUMNS, expenseRow, STORED_COLUMNS } from './expense-row';

/** Small enough that writing one out does not hold up other requests. */
const BATCH = 5000;
const RECENT_MATCHES = 500;

const pageRow = z.object({ totalCount: z.number(), list: z.array(expenseRow) });
const tagRow = z.object({ tag: z.string() });
const suggestionRow = z.object({
  remarks: z.string(),
  categoryId: z.string().nullable(),
  isIncome: z.boolean(),
});
const totalRow = z
  .object({ currency: column.currency, moneyIn: column.decimal, moneyOut: column.decimal })
  .transform(({ currency, moneyIn, moneyOut }) => ({
    currency,
    moneyIn: Money.of(moneyIn, currency),
    moneyOut: Money.of(moneyOut, currency),
  }));

export class PrismaExpenseRepository implements ExpenseRepository {
  static readonly inject = ['connection'] as const;
  private readonly householdId: string;

  constructor(
    household: Household,
    private readonly db: Connection,
  ) {
    this.householdId = household.id;
  }

  async find(id: string): Promise<Expense | null> {
    const [expense] = await this.select(sql`e.id = ${id} AND e.bin_item_id IS NULL`);
    return expense ?? null;
  }

  async exists(id: string): Promise<boolean> {
    return (await this.select(sql`e.id = ${id}`)).length > 0;
  }

  lock(ids: readonly string[]): Promise<Expense[]> {
    return this.select(sql`
      e.bin_item_id IS NULL AND e.id = ANY (${ids}::text[] || ARRAY(
        SELECT other.id FROM expenses side JOIN expenses other USING (household_id, transfer_id)
        WHERE household_id = ${this.householdId} AND side.id = ANY (${ids}::text[]) AND side.bin_item_id IS NULL))
      ORDER BY e.id FOR NO KEY UPDATE`);
  }

  sidesOf(transferId: string): Promise<Expense[]> {
    return this.select(sql`e.transfer_id = ${transferId}`);
  }

  async storedUnder(idempotencyKey: string): Promise<Expense[]> {
    await this.db.execute(lockOn(`save ${this.householdId} ${idempotencyKey}`, true));
    return this.select(sql`e.idempotency_key = ${idempotencyKey}`);
  }

  list(filter: ExpenseFilter, slice: Slice): Promise<Expense[]> {
    return this.db.read(expenseRow, plannedFor(filter, sliceOf(this.householdId, filter, slice)));
  }

  async page(
    filter: ExpenseFilter,
    slice: Slice,
  ): Promise<{ list: Expense[]; totalCount: number }> {
    const statement = sql`
      SELECT (${countOf(this.householdId, filter)}) AS "totalCount",
        (SELECT coalesce(json_agg(slice), '[]') FROM (${sliceOf(this.householdId, filter, slice)}) slice) AS list`;
    const [page] = await this.db.read(pageRow, plannedFor(filter, statement));
    return page ?? { list: [], totalCount: 0 };
  }

  totals(filter: ExpenseFilter): Promise<ExpenseTotal[]> {
    return this.db.read(totalRow, plannedFor(filter, totalsOf(this.householdId, filter)));
  }

  async suggest(text: string, limit: number): Promise<RemarksSuggestion[]> {
    const recent = await this.db.query(
      suggestionRow,
      sql`
        SELECT remarks, category_id AS "categoryId", is_income AS "isIncome" FROM (
          SELECT DISTINCT ON (remarks) * FROM (
            SELECT * FROM expenses e
            WHERE ${matching(this.householdId, {})} AND transfer_id IS NULL AND remarks <> '' AND ${containing(text)}
            ORDER BY ${ORDER_BY.NEWEST} LIMIT ${RECENT_MATCHES}
          ) e ORDER BY remarks, ${ORDER_BY.NEWEST}
        ) e ORDER BY ${ORDER_BY.NEWEST}`,
    );
    return recent.filter(({ remarks }) => folded(remarks).includes(folded(text))).slice(0, limit);
  }

  async tags(): Promise<string[]> {
    const rows = await this.db.query(
      tagRow,
      sql`SELECT DISTINCT unnest(tags) AS tag FROM expenses e WHERE ${matching(this.householdId, {})} AND tags <> '{}'`,
    );
    return rows.map(({ tag }) => tag).sort((a, b) => a.localeCompare(b));
  }

  async add(expenses: readonly Expense[], idempotencyKey?: string): Promise<void> {
    for (const batch of inBatches(expenses)) {
      await this.db.execute(
        prepared(sql`
        INSERT INTO expenses (household_id, idempotency_key, ${STORED_COLUMNS})
        SELECT ${this.householdId}, ${idempotencyKey ?? null}, ${STORED_COLUMNS} FROM ${asRows(batch)}`),
      );
    }
  }

  async update(expenses: readonly Expense[]): Promise<void> {
    for (const batch of inBatches(expenses)) {
      await this.db.execute(sql`
        UPDATE expenses e SET (${STORED_COLUMNS}) = (SELECT ${STORED_COLUMNS} FROM (SELECT next.*) changed)
        FROM ${asRows(batch)} next
        WHERE e.household_id = ${this.householdId} AND e.id = next.id`);
    }
  }

  private select(condition: Sql): Promise<Expense[]> {
    return this.db.read(
      expenseRow,
      sql`SELECT ${EXPENSE_COLUMNS} FROM expenses e WHERE e.household_id = ${this.householdId} AND ${condition}`,
    );
  }
}

function* inBatches(expenses: readonly Expense[]): Generator<readonly Expense[]> {
  for (let start = 0; start < expenses.length; start += BATCH)
    yield expenses.slice(start, start + BATCH);
}
