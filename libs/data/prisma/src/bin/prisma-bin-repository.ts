import type { BinItem, BinRepository, Household, SideEffects } from '@outlay/domain';
import type { Connection } from '../database/connection';
import { inBatches, sql } from '../database/sql';
import { sideEffectsColumn } from './side-effects';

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
    const rows = await this.db.prisma.binItem.findMany({
      where: { householdId: this.householdId, expiresAt: { gt: now } },
      omit: { householdId: true, sideEffects: true },
      include: {
        _count: { select: { expenses: { where: { binItemId: { not: null } } }, imports: true } },
      },
      orderBy: { id: 'desc' },
    });
    // An item is left empty when the account of its expenses is deleted for good.
    return rows
      .filter(({ acNumber, _count }) => acNumber !== null || _count.expenses + _count.imports > 0)
      .map(({ _count, ...item }) => ({ ...item, expenseCount: _count.expenses }));
  }

  async put(
    item: Omit<BinItem, 'expenseCount'>,
    expenseIds: readonly string[],
    effects?: SideEffects,
  ): Promise<void> {
    const { householdId } = this;
    const { id, acNumber } = item;
    const sideEffects = sideEffectsColumn.optional().parse(effects);
    await this.db.prisma.binItem.createMany({ data: { householdId, ...item, sideEffects } });
    const selections =
      acNumber === null
        ? [...inBatches(expenseIds)].map((ids) => ({ id: { in: [...ids] } }))
        : [{ acNumber }];
    for (const which of selections) {
      await this.db.prisma.expense.updateMany({
        where: { householdId, binItemId: null, ...which },
        data: { binItemId: id },
      });
    }
    if (acNumber === null) return;
    await this.db.prisma.account.updateMany({
      where: { householdId, acNumber },
      data: { binItemId: id, acNumber: `~${id}` },
    });
  }

  async sideEffects(id: string): Promise<SideEffects> {
    const item = await this.db.prisma.binItem.findFirst({
      where: { householdId: this.householdId, id },
    });
    return sideEffectsColumn.parse(item?.sideEffects ?? { changed: [], categories: [] });
  }

  async blocker(id: string): Promise<string | null> {
    const expense = await this.db.prisma.expense.findFirst({
      where: { householdId: this.householdId, binItemId: id, account: { binItemId: { not: id } } },
      select: { account: { select: { nickName: true } } },
    });
    return expense?.account.nickName ?? null;
  }

  async restore(id: string, acNumber: string | null): Promise<void> {
    const where = { householdId: this.householdId, binItemId: id };
    if (acNumber !== null)
      await this.db.prisma.account.updateMany({ where, data: { binItemId: null, acNumber } });
    // If the other side of a transfer was deleted meanwhile, this side joins it in the bin, so
    // that no half transfer comes back. SQL, because Prisma cannot update from a join.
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
