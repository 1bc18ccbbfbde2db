import { childrenOf, inTreeOrder, type Category } from '../categories';
import type { CashFlow, Converted } from '../reports';
import { endOfMonth, Money, startOfMonth, type CalendarDate } from '../values';
import type { Budget } from './budget';
import { envelopesByMonth, holdersOf, totalOf, type Envelope } from './envelopes';
import { progressOf, type BudgetGoal, type GoalProgress } from './goal';

/** Spending comes in lumps, so it may run ahead of the days by this many hundredths. */
const PACE_MARGIN = 10n;

export interface BudgetLine extends Envelope {
  /** In this month: more is spent than the days so far allow, and there is still some to lose. */
  readonly isAheadOfPace: boolean;
  readonly goal: GoalProgress | null;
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
  /** The month's income less what is budgeted: money with no job yet. */
  readonly unassigned: Money;
}

/** `history` runs from `carryStart` to the end of the month. */
export function budgetMonth(
  month: CalendarDate,
  budgets: readonly Budget[],
  all: readonly Category[],
  history: CashFlow,
  { goals = [], today }: { goals?: readonly BudgetGoal[]; today?: CalendarDate } = {},
): BudgetMonth {
  const { currency, missingRates } = history;
  const categories = inTreeOrder(all).filter(({ kind }) => kind === 'SPENDING');
  const envelopes = envelopesByMonth({ budgets, categories, history }).get(month);
  const lines = categories.flatMap(({ id, isArchived }) => {
    const envelope = envelopes?.get(id);
    if (!envelope || (isArchived && envelope.left === null && envelope.spent.isZero)) return [];
    const goal = goals.find(({ categoryId }) => categoryId === id);
    return {
      ...envelope,
      isAheadOfPace: !!today && startOfMonth(today) === month && isAheadOfPace(envelope, today),
      goal: goal ? progressOf(goal, envelope, month) : null,
    };
  });

  const outermost = childrenOf(categories, null).flatMap(({ id }) =>
    holdersOf(id, envelopes, categories),
  );
  const [budgeted, spent] = [
    totalOf(outermost, 'budgeted', history),
    totalOf(outermost, 'spent', history),
  ];
  const zero = Money.zero(currency);
  const { income = zero, spending = zero } = history.months.at(-1) ?? {};
  return {
    month,
    currency,
    missingRates,
    lines,
    budgeted,
    carried: totalOf(outermost, 'carried', history),
    spent,
    left: totalOf(outermost, 'left', history),
    unbudgeted: spending.minus(spent),
    unassigned: income.minus(budgeted),
  };
}

/** How much of its month has passed by the end of a day, in hundredths. */
export function monthPassed(day: CalendarDate): number {
  return Math.round((100 * Number(day.slice(8))) / Number(endOfMonth(day).slice(8)));
}

function isAheadOfPace({ spent, left }: Envelope, today: CalendarDate): boolean {
  if (!left || left.minor <= 0n) return false;
  return spent.minor * 100n > spent.plus(left).minor * (BigInt(monthPassed(today)) + PACE_MARGIN);
}
