import { childrenOf, inTreeOrder, type Category } from '../categories';
import type { CashFlow, Converted } from '../reports';
import { digitsOf, Money, median } from '../values';

/** How many whole months a suggestion looks back on. */
export const SUGGESTION_MONTHS = 6;

export interface SuggestedBudget {
  readonly categoryId: string;
  readonly amount: Money;
}

export interface BudgetSuggestion extends Converted {
  readonly lines: readonly SuggestedBudget[];
}

/** Budgets for subcategories, or for their parent where money was spent on it directly. */
export function suggestedBudgets(all: readonly Category[], history: CashFlow): SuggestedBudget[] {
  const months = history.months.filter(({ spending }) => !spending.isZero);
  const spentOn = (id: string) =>
    months.map(
      ({ categories }) => categories.find((each) => each.categoryId === id)?.amount.minor ?? 0n,
    );
  const sum = (amounts: readonly bigint[]) => amounts.reduce((total, each) => total + each, 0n);
  const unit = 10n ** BigInt(digitsOf(history.currency));

  const categories = inTreeOrder(all).filter(
    (each) => each.kind === 'SPENDING' && !each.isArchived,
  );
  const budgeted = childrenOf(categories, null).flatMap((parent) => {
    const children = childrenOf(categories, parent.id);
    const isAllInChildren =
      sum(children.flatMap(({ id }) => spentOn(id))) === sum(spentOn(parent.id));
    return isAllInChildren ? children : [parent];
  });
  return budgeted.flatMap(({ id }) => {
    const spent = spentOn(id);
    // The median ignores one costly month. What comes only now and then is spread over them all.
    const isUsual = spent.filter((amount) => amount > 0n).length * 2 > spent.length;
    const usual = isUsual ? median(spent, 0n) : sum(spent) / BigInt(Math.max(1, spent.length));
    const roundedUp = ((usual + unit - 1n) / unit) * unit;
    return usual > 0n ? { categoryId: id, amount: new Money(roundedUp, history.currency) } : [];
  });
}
