import { categoryIn } from '../categories';
import { badInput } from '../errors';
import { Money, type CalendarDate } from '../values';
import type { Budget } from './budget';
import { envelopesByMonth, holdersOf, totalOf, type BudgetBook, type Envelope } from './envelopes';

/** What a category is to hold in a month. What is left out stays as it is. */
interface Holding {
  readonly categoryId: string;
  readonly month: CalendarDate;
  readonly budgeted?: Money;
  readonly carried: Money;
  readonly carriesOver?: boolean;
}

/** The budgets that change when money moves. It comes from the month's budget, then from carry-over. */
export function afterMove(
  book: BudgetBook,
  month: CalendarDate,
  move: { from: string; to: string; amount: Money },
): Budget[] {
  const { categories, history } = book;
  const envelopes = envelopesByMonth(book).get(month);
  const left = envelopes?.get(move.from)?.left ?? Money.zero(history.currency);
  if (left.minus(move.amount).isNegative) {
    const most = left.isNegative ? 'nothing' : `only ${left.toString()}`;
    throw badInput('amount', `That category has ${most} left. Move less, or choose another.`);
  }

  // A parent's budget covers its children, so it moves with them, unless both are inside it.
  const withParent = (id: string) => {
    const { parentId } = categoryIn(categories, id);
    return parentId !== null && envelopes?.get(parentId)?.left ? [id, parentId] : [id];
  };
  const [sources, targets] = [withParent(move.from), withParent(move.to)];
  const held = (id: string, figure: 'budgeted' | 'carried') =>
    totalOf(holdersOf(id, envelopes, categories), figure, history);
  const givers = sources.filter((id) => !targets.includes(id));
  const ofBudget = givers
    .map((id) => held(id, 'budgeted'))
    .reduce((least, each) => (each.minor < least.minor ? each : least), move.amount);

  const shifted = (categoryId: string, isGiven: boolean): Holding => {
    const signed = (amount: Money) => (isGiven ? amount.negated() : amount);
    return {
      categoryId,
      month,
      budgeted: held(categoryId, 'budgeted').plus(signed(ofBudget)),
      carried: held(categoryId, 'carried').plus(signed(move.amount.minus(ofBudget))),
    };
  };
  const holdings = [
    ...givers.map((id) => shifted(id, true)),
    ...targets.filter((id) => !sources.includes(id)).map((id) => shifted(id, false)),
  ];
  // A parent that holds both keeps its figures, whatever its children now carry.
  const shared = sources.filter((id) => targets.includes(id));
  const kept = shared.map((id) => ({ categoryId: id, month, carried: held(id, 'carried') }));
  const isParent = ({ categoryId }: Holding) => !categoryIn(categories, categoryId).parentId;
  return budgetsFor(
    [...holdings, ...kept].sort((a, b) => Number(isParent(a)) - Number(isParent(b))),
    book,
  );
}

/** The budget that turns a category's carry-over on, if it is off. */
export function withCarryOver(book: BudgetBook, month: CalendarDate, categoryId: string): Budget[] {
  const holders = holdersOf(categoryId, envelopesByMonth(book).get(month), book.categories);
  const carried = totalOf(holders, 'carried', book.history);
  return budgetsFor([{ categoryId, month, carried, carriesOver: true }], book);
}

/** The budgets by which the heir carries, in each month, what the two carried before they merged. */
export function afterMerge(
  before: BudgetBook,
  after: BudgetBook,
  id: string,
  heirId: string,
): Budget[] {
  const holdings = [...envelopesByMonth(before)].map(([month, envelopes]): Holding => {
    const of = (each: string) => holdersOf(each, envelopes, before.categories);
    const isInside = categoryIn(before.categories, id).parentId === heirId;
    const both: Envelope[] = [...of(heirId), ...of(id)];
    const own = [id, heirId].flatMap((each) => envelopes.get(each) ?? []);
    return {
      categoryId: heirId,
      month,
      carried: totalOf(isInside ? of(heirId) : both, 'carried', before.history),
      carriesOver: own.some(({ carriesOver }) => carriesOver),
    };
  });
  return budgetsFor(holdings, after);
}

/** Meets each holding in turn, since a budget changes the months after it, and its parent. */
function budgetsFor(holdings: readonly Holding[], book: BudgetBook): Budget[] {
  const { categories, history } = book;
  const zero = Money.zero(history.currency);
  const changed: Budget[] = [];
  const workedOut = () => envelopesByMonth({ ...book, budgets: [...book.budgets, ...changed] });
  let byMonth = workedOut();

  for (const { categoryId, month, budgeted, carried, carriesOver } of holdings) {
    const holders = holdersOf(categoryId, byMonth.get(month), categories);
    const stored = book.budgets.find(
      (each) => each.categoryId === categoryId && each.month === month,
    );
    const carriesNow = byMonth.get(month)?.get(categoryId)?.carriesOver ?? false;
    const lacking = carried.minus(totalOf(holders, 'carried', history));
    if (!budgeted && lacking.isZero && (carriesOver ?? carriesNow) === carriesNow) continue;
    changed.push({
      categoryId,
      month,
      amount: budgeted ?? totalOf(holders, 'budgeted', history),
      carriesOver: carriesOver ?? carriesNow,
      carriedIn: (stored?.carriedIn ?? zero).plus(lacking),
    });
    byMonth = workedOut();
  }
  return changed;
}
