import type { BinItem, BinRepository, Household } from '@outlay/domain';
import { z } from 'zod';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';

const itemRow = z.object({
  id: z.string(),
  title: z.string(),
  acNumber: z.string().nullable(),
  expenseCount: z.number(),
  deletedAt: z.date(),
  expiresAt: z.date(),
});

export class PrismaBinRepository implements BinRepository {
  static readonly inject = ['connection'] as const;
  private readonly householdId: string;

  constructor(
    household: Household,
    private readonly db: Connection,
  ) {
    this.householdId = household.id;
  }

  async list(now: Date): Promise<BinItem[]> {
    const items = await this.db.query(
      itemRow,
      sql`
        SELECT id, title, ac_number AS "acNumber", deleted_at AS "deletedAt", expires_at AS "expiresAt",
          (SELECT count(*)::int FROM expenses e WHERE e.household_id = b.household_id AND e.bin_item_id = b.id)
            AS "expenseCount"
        FROM bin_items b WHERE household_id = ${this.householdId} AND expires_at > ${now} ORDER BY id DESC`,
    );
    // An item is left empty when the account of its expenses is deleted for good.
    return items.filter(({ acNumber, expenseCount }) => acNumber !== null || expenseCount > 0);
  }

  async put(item: Omit<BinItem, 'expenseCount'>, expenseIds: readonly string[]): Promise<void> {
    const { householdId } = this;
    const { id, acNumber } = item;
    await this.db.prisma.binItem.create({ data: { householdId, ...item } });
    await this.db.execute(sql`
      UPDATE expenses SET bin_item_id = ${id} WHERE household_id = ${householdId} AND bin_item_id IS NULL
        AND ${acNumber === null ? sql`id = ANY (${expenseIds}::text[])` : sql`ac_number = ${acNumber}`}`);
    if (acNumber === null) return;
    await this.db.prisma.account.updateMany({
      where: { householdId, acNumber },
      data: { binItemId: id, acNumber: `~${id}` },
    });
  }

  async blocker(id: string): Promise<string | null> {
    const [row] = await this.db.query(
      z.object({ name: z.string() }),
      sql`
        SELECT a.nick_name AS name FROM expenses e JOIN accounts a USING (household_id, ac_number)
        WHERE household_id = ${this.householdId} AND e.bin_item_id = ${id} AND a.bin_item_id <> ${id} LIMIT 1`,
    );
    return row?.name ?? null;
  }

  async restore(id: string, acNumber: string | null): Promise<void> {
    const where = { householdId: this.householdId, binItemId: id };
    if (acNumber !== null)
      await this.db.prisma.account.updateMany({ where, data: { binItemId: null, acNumber } });
    // A side whose other side was deleted meanwhile joins that one, so no half transfer comes back.
    await this.db.execute(sql`
      UPDATE expenses side SET bin_item_id = other.bin_item_id
      FROM expenses other JOIN bin_items item ON item.household_id = other.household_id AND item.id = other.bin_item_id
      WHERE side.household_id = ${this.householdId} AND side.bin_item_id = ${id} AND item.id <> ${id}
        AND other.household_id = side.household_id AND other.transfer_id = side.transfer_id AND item.ac_number IS NULL`);
    await this.db.prisma.expense.updateMany({ where, data: { binItemId: null } });
    await this.discard(id);
  }

  async discard(id: string): Promise<void> {
    await this.db.prisma.binItem.deleteMany({ where: { householdId: this.householdId, id } });
  }

  async discardExpired(now: Date): Promise<void> {
    await this.db.prisma.binItem.deleteMany({
      where: { householdId: this.householdId, expiresAt: { lte: now } },
    });
  }
}
