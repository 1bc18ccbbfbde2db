import type { Category } from '../categories';
import { matchesFilter, partsMatching, totalsOf } from '../expenses';
import type { Expense, ExpenseFilter, ExpenseOrder, ExpenseTotal } from '../expenses';
import { compareDecimals, type Page } from '../values';
import type { OutboxEntry } from './outbox';

type Change = Pick<OutboxEntry, 'before' | 'after'>;

const byDate = (a: Expense, b: Expense) => (a.date + a.id < b.date + b.id ? -1 : 1);
const byAmount = (a: Expense, b: Expense) =>
  compareDecimals(a.amount.toDecimal(), b.amount.toDecimal());

const ORDERS: Record<ExpenseOrder, (a: Expense, b: Expense) => number> = {
  NEWEST: (a, b) => byDate(b, a),
  OLDEST: byDate,
  LARGEST: (a, b) => byAmount(b, a) || byDate(b, a),
  SMALLEST: (a, b) => byAmount(a, b) || byDate(b, a),
};

/** Turns the server's last answers for one filter into what they will be after some changes. */
export class Unsent {
  private readonly changedIds: ReadonlySet<string>;
  /** As the server has them, and as it will have. */
  private readonly gone: Expense[] = [];
  private readonly come: Expense[];

  constructor(
    changes: readonly Change[],
    private readonly filter: ExpenseFilter,
    private readonly categories: readonly Category[],
  ) {
    const latest = new Map<string, Expense | null>();
    for (const { before, after } of changes) {
      this.gone.push(...before.filter(({ id }) => !latest.has(id)));
      for (const { id } of before) latest.set(id, null);
      if (after) latest.set(after.id, after);
    }
    this.changedIds = new Set(latest.keys());
    this.come = [...latest.values()].filter((expense) => expense !== null);
  }

  find(id: string, last: Expense | null): Expense | null {
    return this.changedIds.has(id) ? (this.come.find((each) => each.id === id) ?? null) : last;
  }

  /** A new row goes on the page whose rows it lies among. */
  list(
    list: readonly Expense[],
    order: ExpenseOrder,
    { isFirst, isLast }: { isFirst: boolean; isLast: boolean },
  ): Expense[] {
    const compare = ORDERS[order];
    const [first, last] = [list[0], list.at(-1)];
    const belongs = (expense: Expense) =>
      list.some(({ id }) => id === expense.id) ||
      ((isFirst || (first && compare(first, expense) < 0)) &&
        (isLast || (last && compare(expense, last) < 0)));
    const kept = list.filter(({ id }) => !this.changedIds.has(id));
    return [...kept, ...this.matching(this.come).filter(belongs)].sort(compare);
  }

  page(page: Page<Expense>, order: ExpenseOrder): Page<Expense> {
    const { currentPage, totalPages } = page;
    const ends = { isFirst: currentPage === 0, isLast: currentPage >= totalPages - 1 };
    const totalCount =
      page.totalCount + this.matching(this.come).length - this.matching(this.gone).length;
    const list = this.list(page.list, order, ends);
    return {
      list,
      currentPage,
      totalCount,
      totalPages: Math.max(totalPages, Math.sign(totalCount)),
    };
  }

  totals(totals: readonly ExpenseTotal[]): ExpenseTotal[] {
    const partsOf = (expenses: readonly Expense[]) =>
      expenses.flatMap((expense) => partsMatching(expense, this.filter, this.categories));
    const amounts = [
      ...totals.flatMap(({ moneyIn, moneyOut }) => [
        { isIncome: true, amount: moneyIn },
        { isIncome: false, amount: moneyOut },
      ]),
      ...partsOf(this.come),
      ...partsOf(this.gone).map((part) => ({ ...part, amount: part.amount.negated() })),
    ];
    return totalsOf(amounts);
  }

  private matching(expenses: readonly Expense[]): Expense[] {
    return expenses.filter((expense) => matchesFilter(expense, this.filter, this.categories));
  }
}
