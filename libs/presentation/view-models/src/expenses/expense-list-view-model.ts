import { DEFAULT_PAGE_SIZE } from '@outlay/domain';
import type { Bin, BulkChanges, Changes, Expenses, ExpenseTotal, Transfers } from '@outlay/domain';
import { counted } from '../formats';
import { QueryViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';
import { moveToBin } from './move-to-bin';
import { otherSidesOf, type ExpensePage } from './expense-page-view-model';
import type { ExpenseQuery } from './expense-query';

/** The page that the address names, with the totals of the whole list. */
export interface ExpenseList extends ExpensePage {
  readonly totals: readonly ExpenseTotal[];
  /** These are only the first rows: the count and the totals are still to come. */
  readonly isCounting?: boolean;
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
    return { page: shown, totals, otherSides: await otherSidesOf(shown, query, this.transfers) };
  }

  /** Counting what a search finds takes longer the more it finds. Its first rows do not. */
  protected override async preview(): Promise<ExpenseList | null> {
    const { filter, order, pageNumber } = this.query;
    if (filter.search === undefined || order !== 'NEWEST' || pageNumber > 0) return null;
    const list = await this.expenses.list({ filter, first: DEFAULT_PAGE_SIZE });
    const page = { list, totalCount: list.length, totalPages: 1, currentPage: 0 };
    return { page, totals: [], isCounting: true };
  }

  protected override isEmpty({ page }: ExpenseList): boolean {
    return page.totalCount === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    expenseListViewModelFor: (query: ExpenseQuery) => ExpenseListViewModel;
  }
}
