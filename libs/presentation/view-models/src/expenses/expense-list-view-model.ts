import type {
  Bin,
  BulkChanges,
  Changes,
  Expense,
  Expenses,
  ExpenseTotal,
  Page,
  Transfers,
} from '@outlay/domain';
import { counted } from '../formats';
import { QueryViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';
import { moveToBin } from './move-to-bin';
import type { ExpenseQuery } from './expense-query';

export interface ExpenseList {
  readonly page: Page<Expense>;
  /** Of all that matches, on every page. */
  readonly totals: readonly ExpenseTotal[];
  /** Sides of this page’s transfers that are on other pages. */
  readonly otherSides?: readonly Expense[];
}

export class ExpenseListViewModel extends QueryViewModel<ExpenseQuery, ExpenseList> {
  static readonly inject = ['expenses', 'transfers', 'bin', 'noticesViewModel', 'changes'] as const;

  constructor(
    query: ExpenseQuery,
    private readonly expenses: Expenses,
    private readonly transfers: Transfers,
    private readonly bin: Bin,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(query, changes);
  }

  update(changes: BulkChanges): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.expenses.updateMany(changes);
      return `Changed ${counted(changes.ids.length, 'expense')}.`;
    });
  }

  delete(ids: readonly string[]): Promise<boolean> {
    return this.notices.attempt(() => moveToBin(ids, this.expenses, this.bin));
  }

  link(first: string, second: string): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.transfers.link(first, second);
      return 'Linked as a transfer. Open it to unlink them.';
    });
  }

  protected async load(): Promise<ExpenseList> {
    const { query } = this;
    const [page, totals] = await Promise.all([
      this.expenses.page(query),
      this.expenses.totals(query.filter),
    ]);
    // Deleting all of the last page leaves the address one page past the end.
    const isPastEnd = page.list.length === 0 && page.totalCount > 0;
    const last = { ...query, pageNumber: page.totalPages - 1 };
    const shown = isPastEnd ? await this.expenses.page(last) : page;
    return { page: shown, totals, otherSides: await this.otherSides(shown, query) };
  }

  protected override isEmpty({ page }: ExpenseList): boolean {
    return page.totalCount === 0;
  }

  /** Under any other filter, the missing side may be in no page of the list. */
  private async otherSides(
    { list, totalPages }: Page<Expense>,
    { filter }: ExpenseQuery,
  ): Promise<Expense[]> {
    const hasBothSides = Object.entries(filter).every(
      ([name, value]) => value === undefined || name === 'flow',
    );
    if (totalPages < 2 || !hasBothSides) return [];
    const ids = list.flatMap(({ transferId }) => transferId ?? []);
    const halved = ids.filter((id) => ids.indexOf(id) === ids.lastIndexOf(id));
    const transfers = await Promise.all(halved.map((id) => this.transfers.find(id)));
    return transfers.flatMap((transfer) => (transfer ? [transfer.from, transfer.to] : []));
  }
}

declare module '@outlay/di' {
  interface Ports {
    expenseListViewModelFor: (query: ExpenseQuery) => ExpenseListViewModel;
  }
}
