import type { Description } from '../activity';
import { inTreeOrder, type Category } from '../categories';
import type { CashFlow, Converted } from '../reports';
import { groupBy, Money, type CalendarDate } from '../values';

export interface Budget {
  readonly categoryId: string;
  readonly month: CalendarDate;
  readonly amount: Money;
  /** Passes what is left or overspent on to each next month, until a later budget says not to. */
  readonly carriesOver: boolean;
}

export interface BudgetLine {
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

/** The totals count a subcategory's budget only where its parent has none, so nothing twice. */
export interface BudgetMonth extends Converted {
  readonly month: CalendarDate;
  /** Every spending category, in tree order, but for archived ones with nothing to show. */
  readonly lines: readonly BudgetLine[];
  readonly budgeted: Money;
  readonly carried: Money;
  readonly spent: Money;
  readonly left: Money;
  /** Spending that no budget covers. */
  readonly unbudgeted: Money;
}

/** The first month whose spending still bears on this one. */
export function carryStart(oldestFirst: readonly Budget[], month: CalendarDate): CalendarDate {
  const earlier = oldestFirst.filter((budget) => budget.month < month);
  return [...groupBy(earlier, ({ categoryId }) => categoryId).values()]
    .map((own) => own[own.findLastIndex(({ carriesOver }) => !carriesOver) + 1]?.month ?? month)
    .reduce((earliest, start) => (start < earliest ? start : earliest), month);
}

/** `history` runs from `carryStart` to the end of the month. */
export function budgetMonth(
  month: CalendarDate,
  budgets: readonly Budget[],
  categories: readonly Category[],
  history: CashFlow,
): BudgetMonth {
  const { currency, missingRates } = history;
  const budgetsOf = groupBy(budgets, ({ categoryId }) => categoryId);
  const rows = inTreeOrder(categories)
    .filter(({ kind }) => kind === 'SPENDING')
    .map((category) => ({
      category,
      line: lineFor(category.id, budgetsOf.get(category.id) ?? [], history),
    }))
    .filter(
      ({ category, line }) => !category.isArchived || line.left !== null || !line.spent.isZero,
    );
  const covered = rows.filter(({ line }) => line.left !== null);
  const outermost = covered.filter(
    ({ category }) => !covered.some(({ line }) => line.categoryId === category.parentId),
  );
  const total = (figure: 'budgeted' | 'carried' | 'spent' | 'left') =>
    Money.sum(
      outermost.flatMap(({ line }) => line[figure] ?? []),
      currency,
    );
  const allSpending = history.months.at(-1)?.spending ?? Money.zero(currency);
  return {
    month,
    currency,
    missingRates,
    lines: rows.map(({ line }) => line),
    budgeted: total('budgeted'),
    carried: total('carried'),
    spent: total('spent'),
    left: total('left'),
    unbudgeted: allSpending.minus(total('spent')),
  };
}

function lineFor(categoryId: string, budgets: readonly Budget[], history: CashFlow): BudgetLine {
  const zero = Money.zero(history.currency);
  const byMonth = new Map(budgets.map((budget) => [budget.month, budget]));
  return history.months.reduce<BudgetLine>(
    (previous, { month, categories }) => {
      const budget = byMonth.get(month);
      const carried = previous.carriesOver ? (previous.left ?? zero) : zero;
      const spent = categories.find((total) => total.categoryId === categoryId)?.amount ?? zero;
      const available = carried.plus(budget?.amount ?? zero);
      return {
        categoryId,
        budgeted: budget?.amount ?? null,
        carriesOver: budget?.carriesOver ?? previous.carriesOver,
        carried,
        spent,
        left: budget || previous.carriesOver ? available.minus(spent) : null,
      };
    },
    { categoryId, budgeted: null, carriesOver: false, carried: zero, spent: zero, left: null },
  );
}

export function describeBudget(
  { month, amount, carriesOver }: Budget,
  category: Category,
): Description {
  return {
    subject: 'budget',
    title: `${category.name}, ${month.slice(0, 7)}`,
    fields: { amount: amount.toString(), 'carry-over': carriesOver ? 'on' : 'off' },
  };
}
