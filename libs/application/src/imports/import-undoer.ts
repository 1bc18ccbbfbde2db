import {
  DAYS_APART,
  digitsOf,
  groupBy,
  nextFreeAcNumber,
  originOf,
  OutlayError,
  recognise,
  spanOf,
  unique,
  widened,
  withoutRow,
} from '@outlay/domain';
import type {
  AccountRepository,
  CategoryRepository,
  CheckpointRepository,
  Expense,
  ExpenseRepository,
  ForHousehold,
  Household,
  ImportedRow,
  ImportRepository,
  PayeeRepository,
  Removal,
  StoredImport,
} from '@outlay/domain';
import type { EntryBin } from '../bin/entry-bin';
import type { CheckpointKeeper } from '../reconciliation/checkpoint-keeper';

/** Moves an import to the bin, and brings it back. */
export class ImportUndoer {
  static readonly inject = [
    'importRepositoryFor',
    'expenseRepositoryFor',
    'accountRepositoryFor',
    'categoryRepositoryFor',
    'checkpointRepositoryFor',
    'payeeRepositoryFor',
    'entryBinFor',
    'checkpointKeeperFor',
  ] as const;
  private readonly imports: ImportRepository;
  private readonly expenses: ExpenseRepository;
  private readonly accounts: AccountRepository;
  private readonly categories: CategoryRepository;
  private readonly checkpoints: CheckpointRepository;
  private readonly payees: PayeeRepository;
  private readonly entryBin: EntryBin;
  private readonly keeper: CheckpointKeeper;

  constructor(
    household: Household,
    importsOf: ForHousehold<ImportRepository>,
    expensesOf: ForHousehold<ExpenseRepository>,
    accountsOf: ForHousehold<AccountRepository>,
    categoriesOf: ForHousehold<CategoryRepository>,
    checkpointsOf: ForHousehold<CheckpointRepository>,
    payeesOf: ForHousehold<PayeeRepository>,
    entryBinFor: ForHousehold<EntryBin>,
    keeperFor: ForHousehold<CheckpointKeeper>,
  ) {
    this.imports = importsOf(household);
    this.expenses = expensesOf(household);
    this.accounts = accountsOf(household);
    this.categories = categoriesOf(household);
    this.checkpoints = checkpointsOf(household);
    this.payees = payeesOf(household);
    this.entryBin = entryBinFor(household);
    this.keeper = keeperFor(household);
  }

  async undo(stored: StoredImport): Promise<void> {
    const rows = await this.imports.rowsOf(stored.id);
    const refresh = await this.refresher(stored.id, rows);
    const removal = await this.removalOf(stored, rows);
    const categories = (await this.categories.list()).filter(({ id }) =>
      stored.categoryIds.includes(id),
    );
    await this.imports.remove(
      stored,
      await this.entryBin.put(stored.name, removal, { categories }),
    );
    await refresh();
  }

  /** False when the bin item holds no import. */
  async redo(binItemId: string, title: string): Promise<boolean> {
    const binned = await this.imports.binned(binItemId);
    if (!binned) return false;
    const taken: { acNumber: string; nickName: string }[] = await this.accounts.list();
    const acNumbers = new Map<string, string>();
    for (const { acNumber, nickName } of binned.accounts) {
      if (taken.some((account) => account.nickName === nickName)) {
        throw new OutlayError(
          'CONFLICT',
          `There is an account called “${nickName}” again. Import the file into that, or rename it first.`,
        );
      }
      const free = taken.some((account) => account.acNumber === acNumber)
        ? nextFreeAcNumber(taken)
        : acNumber;
      taken.push({ acNumber: free, nickName: '' });
      acNumbers.set(acNumber, free);
    }
    await this.imports.restore(binItemId, acNumbers);
    await this.entryBin.restore(binItemId);
    const rows = await this.imports.rowsOf(binned.id);
    await this.dropRepeats(rows, title);
    await (
      await this.refresher(binned.id, rows)
    )();
    return true;
  }

  /** The entries that only this import holds go. The others become what they would be without it. */
  private async removalOf(
    { id: importId, categoryIds }: StoredImport,
    rows: readonly ImportedRow[],
  ): Promise<Removal> {
    const ids = rows.map(({ expenseId }) => expenseId);
    const entries = new Map((await this.expenses.findAll(ids)).map((entry) => [entry.id, entry]));
    const others = groupBy(
      (await this.imports.rowsFor(ids)).filter((row) => row.importId !== importId),
      ({ expenseId }) => expenseId,
    );
    const payees = await this.payees.find(unique(rows.flatMap((row) => row.enteredPayeeId ?? [])));
    const leftOf = (entry: Expense, row: ImportedRow) =>
      withoutRow(entry, row, others.get(entry.id) ?? [], payees);
    const fates = rows.flatMap((row) => {
      const entry = entries.get(row.expenseId);
      return entry ? { row, entry, left: leftOf(entry, row) } : [];
    });
    const removal = await this.entryBin.removalOf(
      fates.flatMap(({ entry, left }) => (left ? [] : entry)),
    );
    const made = new Set<string | null>(categoryIds);
    for (const { row, entry, left } of fates) {
      if (
        left &&
        (left.date !== entry.date ||
          left.stage !== entry.stage ||
          !left.amount.equals(entry.amount))
      ) {
        removal.change(entry, (each) => leftOf(each, row) ?? each);
      }
      // The categories that the import made can go only once no entry is in them, binned or not.
      if (!left && [entry, ...entry.splits].some(({ categoryId }) => made.has(categoryId))) {
        const without = <T extends { categoryId: string | null }>(part: T) =>
          made.has(part.categoryId) ? { ...part, categoryId: null } : part;
        removal.change(entry, (each) => ({ ...without(each), splits: each.splits.map(without) }));
      }
    }
    await this.giveCategoriesBack(
      removal,
      fates.filter(({ left }) => !left),
    );
    return removal;
  }

  /** The other side of a transfer stays, as the plain entry that it was. */
  private async giveCategoriesBack(
    removal: Removal,
    going: readonly { row: ImportedRow; entry: Expense }[],
  ): Promise<void> {
    const present = new Set<string | null>((await this.categories.list()).map(({ id }) => id));
    const displaced = new Map(
      going.flatMap(({ row, entry: { transferId } }) =>
        transferId && present.has(row.displacedCategoryId)
          ? [[transferId, row.displacedCategoryId] as const]
          : [],
      ),
    );
    const gone = new Set(removal.entries.map(({ id }) => id));
    for (const side of await this.expenses.linkedBy([...displaced.keys()])) {
      const categoryId = displaced.get(side.transferId ?? '');
      if (categoryId && !gone.has(side.id))
        removal.change(side, (each) => ({ ...each, categoryId }));
    }
  }

  /** A payment that has been imported again meanwhile keeps its newer entry. */
  private async dropRepeats(rows: readonly ImportedRow[], title: string): Promise<void> {
    const own = new Set(rows.map(({ expenseId }) => expenseId));
    const repeats = new Map<string, ImportedRow>();
    for (const { acNumber, currency } of await this.accounts.list()) {
      const ours = rows.filter((row) => row.acNumber === acNumber && row.isAdded);
      const span = spanOf(ours);
      if (!span) continue;
      const known = (await this.imports.traces(acNumber, widened(span, DAYS_APART.pending))).filter(
        ({ importId }) => importId !== ours[0]?.importId,
      );
      const shared = new Set(known.map(({ expenseId }) => expenseId));
      const alone = ours.filter(({ expenseId }) => !shared.has(expenseId));
      const file = {
        rows: alone,
        until: span.to,
        corrections: new Map(),
        digits: digitsOf(currency),
      };
      const { payments } = recognise(
        file,
        known.filter(({ expenseId }) => !own.has(expenseId)),
      );
      for (const row of alone) {
        const payment = payments.get(row);
        if (payment?.verdict === 'SURE')
          repeats.set(row.expenseId, { ...row, ...originOf(payment.known) });
      }
    }
    if (repeats.size === 0) return;
    await this.imports.replaceRows([...repeats.keys()], [...repeats.values()]);
    const removal = await this.entryBin.removalOf(await this.expenses.findAll([...repeats.keys()]));
    await this.entryBin.put(`Rows of ${title} that were imported again`, removal);
  }

  /** Notes the accounts and days of an import, to put their checkpoints straight once it has gone or come. */
  private async refresher(
    importId: string,
    rows: readonly ImportedRow[],
  ): Promise<() => Promise<void>> {
    const checkpoints = await this.checkpoints.list({ importId });
    const byAccount = groupBy([...rows, ...checkpoints], ({ acNumber }) => acNumber);
    return async () => {
      for (const [acNumber, dated] of byAccount) await this.keeper.refresh(acNumber, spanOf(dated));
    };
  }
}

declare module '@outlay/di' {
  interface Ports {
    importUndoerFor: ForHousehold<ImportUndoer>;
  }
}
