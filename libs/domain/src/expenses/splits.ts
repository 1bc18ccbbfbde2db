import { categoryIn, type Category } from '../categories';
import { badInput } from '../errors';
import { Money, type Decimal } from '../values';

export const MAX_SPLITS = 100;

export interface Split {
  readonly categoryId: string | null;
  readonly amount: Money;
}

export interface SplitInput {
  readonly categoryId?: string | null;
  /** Parts with no amount share equally what the others leave. */
  readonly amount?: Decimal;
}

export function checkedSplits(
  parts: readonly SplitInput[],
  total: Money,
  categories: readonly Category[],
): Split[] {
  if (parts.length === 0) return [];
  if (parts.length < 2 || parts.length > MAX_SPLITS) {
    throw badInput('splits', `A split has 2 to ${String(MAX_SPLITS)} parts.`);
  }
  const given = parts.map(({ amount }) =>
    amount === undefined ? null : Money.unsigned(amount, total.currency, 'splits'),
  );
  const sum = Money.sum(
    given.filter((amount) => amount !== null),
    total.currency,
  );
  const rest = total.minus(sum);
  const shares = rest.divide(given.filter((amount) => amount === null).length);
  if (rest.isNegative || (shares.length === 0 && !rest.isZero)) {
    const [is, should] = [sum.toDecimal(), total.toDecimal()];
    throw badInput('splits', `The parts add up to ${is}, not ${should}. Change one of them.`);
  }
  return parts.map(({ categoryId = null }, index) => ({
    categoryId: categoryId === null ? null : categoryIn(categories, categoryId, 'splits').id,
    amount: given[index] ?? shares.shift() ?? Money.zero(total.currency),
  }));
}
