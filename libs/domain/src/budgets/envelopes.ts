import { childrenOf, type Category } from '../categories';
import type { CashFlow } from '../reports';
import { Money, type CalendarDate } from '../values';
import type { Budget } from './budget';

/** What one category has and has spent in one month. */
export interface Envelope {
  readonly categoryId: string;
  /** Null when the month has no budget for it. */
  readonly budgeted: Money | null;
  readonly carriesOver: boolean;
  /** From the month before; negative when that was overspent. */
  readonly carried: Money;
  /** Less refunds. A parent's includes its children's. */
  readonly spent: Money;
  /** Null when there is neither a budget nor a carry-over. */
  readonly left: Money | null;
}

/** All that the envelopes of some months are worked out from. */
export interface BudgetBook {
  readonly budgets: readonly Budget[];
  readonly categories: readonly Category[];
  readonly history: CashFlow;
}

/** For each month of the history, every category's envelope by its id. */
export function envelopesByMonth({
  budgets,
  categories,
  history,
}: BudgetBook): Map<CalendarDate, ReadonlyMap<string, Envelope>> {
  const zero = Money.zero(history.currency);
  const budgetOf = new Map(budgets.map((each) => [each.categoryId + each.month, each]));
  const childrenFirst = categories
    .toSorted((a, b) => Number(a.parentId === null) - Number(b.parentId === null))
    .map(({ id }) => ({ id, children: childrenOf(categories, id) }));
  const byMonth = new Map<CalendarDate, ReadonlyMap<string, Envelope>>();
  let before = new Map<string, Envelope>();

  for (const { month, categories: totals } of history.months) {
    const spending = new Map(totals.map(({ categoryId, amount }) => [categoryId, amount]));
    const envelopes = new Map<string, Envelope>();
    for (const { id, children } of childrenFirst) {
      const [budget, previous] = [budgetOf.get(id + month), before.get(id)];
      // A parent's budget covers its children, so it holds what they carry. One that carries over
      // by itself has that already, in what it had left.
      const ofChildren = budget ? children.flatMap((child) => envelopes.get(child.id) ?? []) : [];
      const brought = previous?.carriesOver
        ? (previous.left ?? zero)
        : ofChildren.reduce((sum, { carried }) => sum.plus(carried), zero);
      const carried = budget ? brought.plus(budget.carriedIn) : brought;
      const spent = spending.get(id) ?? zero;
      const hasMoney = budget !== undefined || previous?.carriesOver;
      envelopes.set(id, {
        categoryId: id,
        budgeted: budget?.amount ?? null,
        carriesOver: budget?.carriesOver ?? previous?.carriesOver ?? false,
        carried,
        spent,
        left: hasMoney ? carried.plus(budget?.amount ?? zero).minus(spent) : null,
      });
    }
    byMonth.set(month, envelopes);
    before = envelopes;
  }
  return byMonth;
}

/** The envelopes that hold a category's money: its own, or if it has none, its children's. */
export function holdersOf(
  categoryId: string,
  envelopes: ReadonlyMap<string, Envelope> | undefined,
  categories: readonly Category[],
): Envelope[] {
  const withMoney = (id: string) => {
    const envelope = envelopes?.get(id);
    return envelope?.left ? [envelope] : [];
  };
  const own = withMoney(categoryId);
  return own.length > 0
    ? own
    : childrenOf(categories, categoryId).flatMap(({ id }) => withMoney(id));
}

export function totalOf(
  envelopes: readonly Envelope[],
  figure: 'budgeted' | 'carried' | 'spent' | 'left',
  { currency }: Pick<Money, 'currency'>,
): Money {
  return Money.sum(
    envelopes.flatMap((envelope) => envelope[figure] ?? []),
    currency,
  );
}
