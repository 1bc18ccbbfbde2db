import { unique } from '@outlay/domain';
import type {
  Candidates,
  Expense,
  Household,
  ImportedRow,
  ImportRepository,
  RememberedImport,
  Period,
  RowTrace,
  StoredImport,
} from '@outlay/domain';
import { z } from 'zod';
import type { Connection } from '../database/connection';
import { sql, type Sql } from '../database/sql';
import { EXPENSE_COLUMNS, expenseRow } from '../expenses/expense-row';
import { memoryRow, TRACE_COLUMNS, traceRow } from './import-rows';
import { undoStatements } from './undo-statements';

const BATCH = 5000;
const MOST_CANDIDATES = 10_000;
const RECENT_ENTRIES = 10_000;

export class PrismaImportRepository implements ImportRepository {
  static readonly inject = ['connection'] as const;
  private readonly householdId: string;
  private readonly own: Sql;

  constructor(
    household: Household,
    private readonly db: Connection,
  ) {
    this.householdId = household.id;
    this.own = sql`household_id = ${household.id}`;
  }

  list(): Promise<StoredImport[]> {
    return this.db.prisma.import.findMany({
      where: { householdId: this.householdId },
      omit: { householdId: true },
      orderBy: { id: 'desc' },
    });
  }

  async add(imports: readonly StoredImport[]): Promise<void> {
    const { householdId } = this;
    const data = imports.map((each) => ({
      ...each,
      householdId,
      acNumbers: [...each.acNumbers],
      categoryIds: [...each.categoryIds],
    }));
    await this.db.prisma.import.createMany({ data });
  }

  async addRows(rows: readonly ImportedRow[]): Promise<void> {
    for (let start = 0; start < rows.length; start += BATCH) {
      await this.db.execute(sql`
        INSERT INTO imported_rows (
          household_id, expense_id, import_id, ac_number, date, minor_units, text, mark, format, is_added, displaced_category_id)
        SELECT ${this.householdId}, * FROM json_to_recordset(${JSON.stringify(rows.slice(start, start + BATCH))}::json) AS row (
          "expenseId" text, "importId" text, "acNumber" text, date date, "minorUnits" bigint, text text, mark text, format text,
          "isAdded" boolean, "displacedCategoryId" text)`);
    }
  }

  traces(acNumber: string, { from, to }: Period): Promise<RowTrace[]> {
    return this.db.read(
      traceRow,
      sql`
        SELECT ${TRACE_COLUMNS} FROM imported_rows r
        WHERE ${this.own} AND ac_number = ${acNumber} AND r.date BETWEEN ${from}::date AND ${to}::date`,
    );
  }

  async existing(acNumber: string, expenseIds: readonly string[]): Promise<string[]> {
    if (expenseIds.length === 0) return [];
    const rows = await this.db.query(
      z.object({ id: z.string() }),
      sql`SELECT id FROM expenses WHERE ${this.own} AND ac_number = ${acNumber} AND id = ANY (${expenseIds}::text[])`,
    );
    return rows.map(({ id }) => id);
  }

  async candidates(rows: readonly Expense[], days: number): Promise<Candidates> {
    const acNumbers = unique(rows.map(({ acNumber }) => acNumber));
    const ids = await this.idsNear(rows, days);
    const near = (condition: Sql) =>
      this.db.read(
        expenseRow,
        sql`
          SELECT ${EXPENSE_COLUMNS} FROM expenses e
          WHERE ${this.own} AND e.id = ANY (${ids}::text[]) AND bin_item_id IS NULL AND ${condition}
          ORDER BY e.id LIMIT ${MOST_CANDIDATES}`,
      );
    // Null for an entry that no file brought or was matched with.
    const isAdded = sql`(SELECT is_added FROM imported_rows r WHERE r.household_id = e.household_id AND r.expense_id = e.id)`;
    const isOurs = sql`e.ac_number = ANY (${acNumbers}::text[])`;
    const isElsewhere = acNumbers.length === 1 ? sql`NOT ${isOurs}` : sql`true`;
    return {
      typed: await near(sql`${isOurs} AND ${isAdded} IS NULL`),
      imported: await near(
        sql`${isElsewhere} AND e.transfer_id IS NULL AND e.splits IS NULL AND ${isAdded}`,
      ),
    };
  }

  recentCategories() {
    return this.db.query(
      z.object({ remarks: z.string(), categoryId: z.string() }),
      sql`
        SELECT remarks, category_id AS "categoryId" FROM (
          SELECT DISTINCT ON (remarks COLLATE "C") * FROM (
            SELECT remarks, category_id, date, id FROM expenses
            WHERE ${this.own} AND bin_item_id IS NULL ORDER BY date DESC, id DESC LIMIT ${RECENT_ENTRIES}
          ) recent
          WHERE category_id IN (SELECT id FROM categories WHERE ${this.own} AND NOT is_archived)
          ORDER BY remarks COLLATE "C", date DESC, id DESC
        ) latest ORDER BY date, id`,
    );
  }

  remembered(layout: string): Promise<RememberedImport[]> {
    return this.db.query(
      memoryRow,
      sql`SELECT ac_number AS "acNumber", layout, source, answers FROM import_memories WHERE ${this.own} AND layout = ${layout}`,
    );
  }

  async remember({ acNumber, layout, source, answers }: RememberedImport): Promise<void> {
    // A named account of a file goes to one place: the latest.
    await this.db.execute(sql`
      WITH moved AS (
        DELETE FROM import_memories
        WHERE ${this.own} AND layout = ${layout} AND source = ${source} AND source <> '' AND ac_number <> ${acNumber})
      INSERT INTO import_memories (household_id, ac_number, layout, source, answers)
      VALUES (${this.householdId}, ${acNumber}, ${layout}, ${source}, ${JSON.stringify(answers)}::jsonb)
      ON CONFLICT (household_id, ac_number, layout, source) DO UPDATE SET answers = excluded.answers`);
  }

  async remove(stored: StoredImport): Promise<void> {
    for (const statement of undoStatements(this.householdId, stored))
      await this.db.execute(statement);
  }

  /** `OFFSET 0` holds the planner to one probe of the index for each row, however large the ledger. */
  private async idsNear(rows: readonly Expense[], days: number): Promise<string[]> {
    const [dates, amounts] = [
      rows.map(({ date }) => date),
      rows.map(({ amount }) => amount.toDecimal()),
    ];
    const found = await this.db.read(
      z.object({ id: z.string() }),
      sql`
        SELECT DISTINCT near.id
        FROM (SELECT DISTINCT * FROM unnest(${dates}::date[], ${amounts}::numeric[]) AS given (day, size)) given,
          LATERAL (
            SELECT id FROM expenses
            WHERE ${this.own} AND amount = size AND date BETWEEN day - ${days}::int AND day + ${days}::int OFFSET 0
          ) near`,
    );
    return found.map(({ id }) => id);
  }
}
