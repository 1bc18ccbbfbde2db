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
import { inBatches, sql, type Sql } from '../database/sql';
import { EXPENSE_COLUMNS, expenseRow } from '../expenses/expense-row';
import { rememberedRow, TRACE_COLUMNS, traceRow } from './import-rows';
import { undoStatements } from './undo-statements';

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

  /** SQL, because `createMany` is several times slower for a file's worth of rows. */
  async addRows(rows: readonly ImportedRow[]): Promise<void> {
    for (const batch of inBatches(rows)) {
      await this.db.execute(sql`
        INSERT INTO imported_rows (
          household_id, expense_id, import_id, ac_number, date, minor_units, text, mark, format, is_added, displaced_category_id)
        SELECT ${this.householdId}, * FROM json_to_recordset(${JSON.stringify(batch)}::json) AS row (
          "expenseId" text, "importId" text, "acNumber" text, date date, "minorUnits" bigint, text text, mark text, format text,
          "isAdded" boolean, "displacedCategoryId" text)`);
    }
  }

  /** SQL, because thousands of rows decode faster as one JSON text. */
  traces(acNumber: string, { from, to }: Period): Promise<RowTrace[]> {
    return this.db.read(
      traceRow,
      sql`
        SELECT ${TRACE_COLUMNS} FROM imported_rows r
        WHERE ${this.own} AND ac_number = ${acNumber} AND r.date BETWEEN ${from}::date AND ${to}::date`,
    );
  }

  /** SQL, because Prisma's `in` sends a parameter for each id, and a file may hold any number. */
  async existing(acNumber: string, expenseIds: readonly string[]): Promise<string[]> {
    if (expenseIds.length === 0) return [];
    const rows = await this.db.query(
      z.object({ id: z.string() }),
      sql`SELECT id FROM expenses WHERE ${this.own} AND ac_number = ${acNumber} AND id = ANY (${expenseIds}::text[])`,
    );
    return rows.map(({ id }) => id);
  }

  /** SQL, because it joins the file's rows to the ledger. */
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

  /** SQL, because Prisma's `distinct` would fetch all the recent entries first. */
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

  async remembered(layout: string): Promise<RememberedImport[]> {
    const where = { householdId: this.householdId, layout };
    const rows = await this.db.prisma.rememberedImport.findMany({ where });
    return rows.map((row) => rememberedRow.parse(row));
  }

  async remember({ acNumber, layout, source, answers }: RememberedImport): Promise<void> {
    const file = { householdId: this.householdId, layout, source };
    // An account that a file names is remembered for one of ours only: the latest chosen.
    if (source !== '')
      await this.db.prisma.rememberedImport.deleteMany({
        where: { ...file, acNumber: { not: acNumber } },
      });
    await this.db.prisma.rememberedImport.upsert({
      where: { householdId_acNumber_layout_source: { ...file, acNumber } },
      create: { ...file, acNumber, answers: { ...answers } },
      update: { answers: { ...answers } },
    });
  }

  async remove(stored: StoredImport): Promise<void> {
    for (const statement of undoStatements(this.householdId, stored))
      await this.db.execute(statement);
  }

  /** `OFFSET 0` makes the planner look each row up in the index, however large the ledger. */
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
