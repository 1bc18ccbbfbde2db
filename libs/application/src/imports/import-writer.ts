import { asSideOf, mayBecomeTransfer, OutlayError } from '@outlay/domain';
import type {
  AccountRepository,
  CategoryRepository,
  Expense,
  ExpenseRepository,
  ForHousehold,
  Household,
  Ids,
  Import,
  ImportedRow,
  ImportRepository,
} from '@outlay/domain';
import type { ImportPlan, PlannedMatch } from './import-plan';

/** Carries out a plan, inside the caller's unit of work. */
export class ImportWriter {
  static readonly inject = [
    'importRepositoryFor',
    'expenseRepositoryFor',
    'accountRepositoryFor',
    'categoryRepositoryFor',
    'ids',
  ] as const;

  constructor(
    private readonly household: Household,
    private readonly importsOf: ForHousehold<ImportRepository>,
    private readonly expensesOf: ForHousehold<ExpenseRepository>,
    private readonly accountsOf: ForHousehold<AccountRepository>,
    private readonly categoriesOf: ForHousehold<CategoryRepository>,
    private readonly ids: Ids,
  ) {}

  async write(record: Import, plan: ImportPlan, accepted: readonly PlannedMatch[]): Promise<void> {
    const [imports, expenses] = [this.importsOf(this.household), this.expensesOf(this.household)];
    const matches = new Map(accepted.map((match) => [match.row, match]));
    const transferIds = new Map<string, string>();
    for (const { row, other } of accepted.filter(({ kind }) => kind === 'TRANSFER')) {
      const id = this.ids.next();
      transferIds.set(row.expense.id, id).set(other.id, id);
    }
    const joined = (expense: Expense) => {
      const id = transferIds.get(expense.id);
      return id === undefined ? expense : asSideOf(id, expense);
    };
    const added = plan.fresh
      .filter((row) => matches.get(row)?.kind !== 'SAME_ENTRY')
      .map(({ expense }) => joined(expense));
    const rows = plan.fresh.map((row): ImportedRow => {
      const match = matches.get(row);
      const isAdded = match?.kind !== 'SAME_ENTRY';
      const displacedCategoryId = match && isAdded ? match.other.categoryId : null;
      return {
        ...row.trace,
        importId: record.id,
        expenseId: (isAdded ? row.expense : match.other).id,
        isAdded,
        displacedCategoryId,
      };
    });

    const accounts = plan.places
      .filter(({ status }) => status === 'new')
      .map(({ account }) => account);
    const categories = plan.categories.neededFor(new Set(added.flatMap(categoryIdsOf)));
    for (const account of accounts) await this.accountsOf(this.household).save(account);
    if (categories.length > 0) await this.categoriesOf(this.household).save(categories);
    await imports.add([
      {
        ...record,
        acNumbers: accounts.map(({ acNumber }) => acNumber),
        categoryIds: categories.map(({ id }) => id),
      },
    ]);
    await imports.addRows(rows);
    // Entries come last: from here until the commit, writers to the same totals have to wait.
    const others = transferIds.size === 0 ? [] : await expenses.lock([...transferIds.keys()]);
    if (!others.every(mayBecomeTransfer)) throw matchesChanged();
    await expenses.update(
      others.map((other) => ({ ...joined(other), version: other.version + 1 })),
    );
    await expenses.add(added);
  }
}

export function matchesChanged(): OutlayError {
  return new OutlayError(
    'CONFLICT',
    'An entry has changed since the preview. Look at the matches again.',
    'matches',
  );
}

function categoryIdsOf({ categoryId, splits }: Expense): (string | null)[] {
  return [categoryId, ...splits.map((part) => part.categoryId)];
}

declare module '@outlay/di' {
  interface Ports {
    importWriterFor: ForHousehold<ImportWriter>;
  }
}
