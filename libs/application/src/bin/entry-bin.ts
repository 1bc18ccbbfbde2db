import { binDates, OutlayError, Removal, reverted, transferIdsOf } from '@outlay/domain';
import type {
  BinRepository,
  CategoryRepository,
  Category,
  Clock,
  Expense,
  ExpenseRepository,
  ForHousehold,
  Household,
  Ids,
  ImportRepository,
  SideEffects,
  Snapshot,
} from '@outlay/domain';

/** Moves entries to the bin and back, with whatever else their going changes. */
export class EntryBin {
  static readonly inject = [
    'binRepositoryFor',
    'expenseRepositoryFor',
    'categoryRepositoryFor',
    'importRepositoryFor',
    'clock',
    'ids',
  ] as const;
  private readonly bin: BinRepository;
  private readonly expenses: ExpenseRepository;
  private readonly categories: CategoryRepository;
  private readonly imports: ImportRepository;

  constructor(
    household: Household,
    binOf: ForHousehold<BinRepository>,
    expensesOf: ForHousehold<ExpenseRepository>,
    categoriesOf: ForHousehold<CategoryRepository>,
    importsOf: ForHousehold<ImportRepository>,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.bin = binOf(household);
    this.expenses = expensesOf(household);
    this.categories = categoriesOf(household);
    this.imports = importsOf(household);
  }

  /** What deleting these would do, to the other sides of their transfers too. */
  async removalOf(entries: readonly Expense[]): Promise<Removal> {
    return new Removal(entries, await this.expenses.linkedBy(entries.flatMap(transferIdsOf)));
  }

  /** Returns the bin item's id. */
  async put(
    title: string,
    removal: Removal,
    more: Partial<SideEffects> = {},
    id = this.ids.next(),
  ): Promise<string> {
    const item = { id, title, acNumber: null, ...binDates(this.clock.now()) };
    await this.expenses.update(removal.changed);
    const ids = removal.entries.map(({ id }) => id);
    await this.bin.put(item, ids, { changed: removal.snapshots, categories: [], ...more });
    return item.id;
  }

  async delete(entry: Expense): Promise<string> {
    return this.put(entry.remarks, await this.removalOf([entry]));
  }

  /** Returns false if a member has since changed an entry that it would have put back as it was. */
  async restore(id: string, acNumber: string | null = null): Promise<boolean> {
    const blocker = await this.bin.blocker(id);
    if (blocker !== null) {
      throw new OutlayError(
        'CONFLICT',
        `The account “${blocker}” is in the bin too. Restore it first.`,
      );
    }
    const { changed, categories, joined } = await this.bin.sideEffects(id);
    await this.bin.restore(id, acNumber);
    if (joined) await this.separate(joined);
    return this.revert(changed, await this.bringBack(categories));
  }

  /** Puts entries back as they were. Returns whether it could for all of them. */
  async revert(
    snapshots: readonly Snapshot[],
    heirs: ReadonlyMap<string, string> = new Map(),
  ): Promise<boolean> {
    if (snapshots.length === 0) return true;
    const present = new Set((await this.categories.list()).map(({ id }) => id));
    const entries = await this.expenses.findAll(snapshots.map(({ id }) => id));
    const before = reverted(
      entries,
      snapshots,
      (id) => heirs.get(id) ?? (present.has(id) ? id : null),
    );
    await this.expenses.update(before);
    return before.length === snapshots.length;
  }

  /** Returns each category's id now: one of the same name may have been made meanwhile. */
  private async bringBack(categories: readonly Category[]): Promise<Map<string, string>> {
    const heirs = new Map<string, string>();
    const present = categories.length === 0 ? [] : await this.categories.list();
    for (const category of categories.toSorted(
      (a, b) => Number(a.parentId !== null) - Number(b.parentId !== null),
    )) {
      const parent = present.find(
        ({ id }) => id === (heirs.get(category.parentId ?? '') ?? category.parentId),
      );
      const placed = {
        ...category,
        parentId: parent?.parentId === null ? parent.id : null,
        kind: (parent ?? category).kind,
      };
      const heir = present.find(
        ({ id, name, parentId }) =>
          id === placed.id || (name === placed.name && parentId === placed.parentId),
      );
      heirs.set(category.id, (heir ?? placed).id);
      if (heir) continue;
      present.push(placed);
      await this.categories.save([placed]);
    }
    return heirs;
  }

  private async separate({
    from,
    to,
    importIds,
  }: NonNullable<SideEffects['joined']>): Promise<void> {
    const rows = (await this.imports.rowsFor([to])).filter(
      (row) => !row.isAdded || importIds.includes(row.importId),
    );
    const origin = {
      expenseId: from,
      isAdded: true,
      enteredDate: null,
      enteredMinorUnits: null,
      enteredPayeeId: null,
    };
    await this.imports.replaceRows(
      [to],
      rows.map((row) => ({ ...row, ...origin })),
    );
  }
}

declare module '@outlay/di' {
  interface Ports {
    entryBinFor: ForHousehold<EntryBin>;
  }
}
