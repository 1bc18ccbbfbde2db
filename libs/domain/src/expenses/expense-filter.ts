import type { Category } from '../categories';
import { compareDecimals, folded, Money, unique, type Decimal } from '../values';
import type { Expense } from './expense';
import { amountsMeantBy, searchableText } from './expense-search';
import type { ExpenseFilter, ExpenseTotal } from './expenses';

// The database applies a filter to what is stored. These apply one to an entry that is not, yet.

type Amount = Pick<Expense, 'isIncome' | 'amount'>;

export function matchesFilter(
  expense: Expense,
  filter: ExpenseFilter,
  categories: readonly Category[],
): boolean {
  return (
    (filter.isIncome ?? expense.isIncome) === expense.isIncome &&
    meetsConditions(expense, filter) &&
    (filter.flow === 'TRANSFER'
      ? expense.transferId !== null && (filter.categoryId ?? filter.uncategorised) === undefined
      : partsOf(expense).some((part) => isInCategories(part, filter, categories)))
  );
}

/** What it adds to the totals of a filter. */
export function partsMatching(
  expense: Expense,
  filter: ExpenseFilter,
  categories: readonly Category[],
): Amount[] {
  if (filter.flow === 'TRANSFER' || !meetsConditions(expense, filter)) return [];
  return partsOf(expense).filter(
    (part) =>
      !part.isTransfer &&
      (filter.isIncome ?? part.isIncome) === part.isIncome &&
      isInCategories(part, filter, categories),
  );
}

export function totalsOf(amounts: readonly Amount[]): ExpenseTotal[] {
  return unique(amounts.map(({ amount }) => amount.currency))
    .sort()
    .map((currency) => {
      const sum = (isIncome: boolean) =>
        amounts
          .filter((each) => each.isIncome === isIncome && each.amount.currency === currency)
          .reduce((total, { amount }) => total.plus(amount), Money.zero(currency));
      return { currency, moneyIn: sum(true), moneyOut: sum(false) };
    });
}

function partsOf(expense: Expense) {
  const parts = expense.splits.length > 0 ? expense.splits : [expense];
  return parts.map(({ categoryId, amount, transferId }) => ({
    categoryId,
    amount: amount.abs(),
    isIncome: expense.isIncome !== amount.isNegative,
    isTransfer: Boolean(transferId),
  }));
}

function meetsConditions(expense: Expense, filter: ExpenseFilter): boolean {
  const { acNumber, payeeId, needsReview, from, to, tag, search, minAmount, maxAmount } = filter;
  const own = expense.amount.toDecimal();
  const hasAmount = (meant: Decimal) =>
    [expense, ...expense.splits].some(
      ({ amount }) => compareDecimals(amount.abs().toDecimal(), meant) === 0,
    );
  return (
    (acNumber ?? expense.acNumber) === expense.acNumber &&
    (needsReview ?? expense.needsReview) === expense.needsReview &&
    (!payeeId || payeeId === expense.payee?.id) &&
    (!from || expense.date >= from) &&
    (!to || expense.date <= to) &&
    (!tag || expense.tags.includes(tag)) &&
    (!minAmount || compareDecimals(own, minAmount) >= 0) &&
    (!maxAmount || compareDecimals(own, maxAmount) <= 0) &&
    (!search ||
      searchableText(expense).includes(folded(search.trim())) ||
      amountsMeantBy(search).some(hasAmount))
  );
}

function isInCategories(
  part: ReturnType<typeof partsOf>[number],
  { categoryId, uncategorised, flow }: ExpenseFilter,
  categories: readonly Category[],
): boolean {
  if ((categoryId ?? uncategorised ?? flow) === undefined) return true;
  const category = categories.find(({ id }) => id === part.categoryId);
  const kind = category?.kind ?? (part.isIncome ? 'INCOME' : 'SPENDING');
  return (
    !part.isTransfer &&
    (flow ?? kind) === kind &&
    (uncategorised ?? !category) === !category &&
    (categoryId === undefined || [category?.id, category?.parentId].includes(categoryId))
  );
}
