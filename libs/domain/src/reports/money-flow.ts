import type { Category } from '../categories';
import { Money } from '../values';
import type { CashFlow, CategoryTotal } from './reports';

/** Where a period's money came from and went. The two sides add up to the same. */
export interface MoneyFlow {
  readonly sources: readonly CategoryTotal[];
  readonly uses: readonly CategoryTotal[];
  /** Income that was not spent. If negative, what came out of savings. */
  readonly surplus: Money;
}

/** Income by its smallest categories, and spending by its largest. Net refunds are a source. */
export function moneyFlowOf(cashFlow: CashFlow, categories: readonly Category[]): MoneyFlow {
  const parentOf = ({ categoryId }: CategoryTotal) =>
    categories.find(({ id }) => id === categoryId)?.parentId ?? null;
  const totals = cashFlow.categories.flatMap((total) => {
    if (total.kind === 'SPENDING') return parentOf(total) === null ? [total] : [];
    const children = cashFlow.categories.filter(
      (each) => total.categoryId !== null && parentOf(each) === total.categoryId,
    );
    const inChildren = Money.sum(
      children.map(({ amount }) => amount),
      cashFlow.currency,
    );
    return [{ ...total, amount: total.amount.minus(inChildren) }];
  });
  const side = (isIn: boolean) =>
    totals
      .filter(
        ({ kind, amount }) =>
          !amount.isZero && ((kind === 'INCOME') !== amount.isNegative) === isIn,
      )
      .map((total) => ({ ...total, amount: total.amount.abs() }));
  return {
    sources: side(true),
    uses: side(false),
    surplus: cashFlow.income.minus(cashFlow.spending),
  };
}
