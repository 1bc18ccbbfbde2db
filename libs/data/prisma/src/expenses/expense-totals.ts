import { currency } from '@outlay/domain';
import type { Expense, ExpenseFilter } from '@outlay/domain';
import { storedMoney } from '../database/columns';
import type { Transaction } from '../database/prisma-client';
import { toSplits } from './expense-row';
import { directionOf, hasPart, NOT_SPLIT, SPLIT, type ResolvedFilter } from './expense-where';

type Amount = Pick<Expense, 'isIncome' | 'amount'>;

/** Of a split expense, only the parts that are in the filter's categories count. */
export async function amountsMatching(
  prisma: Transaction,
  filter: ExpenseFilter,
  { where, categoryIds }: ResolvedFilter,
): Promise<Amount[]> {
  const groups = await prisma.expense.groupBy({
    by: ['currency', 'isIncome'],
    where: { AND: [where, { transferId: null }, categoryIds ? NOT_SPLIT : {}] },
    _sum: { amount: true },
  });
  const sums = groups.flatMap(({ isIncome, currency: code, _sum }) =>
    _sum.amount ? { isIncome, amount: storedMoney(_sum.amount, currency(code)) } : [],
  );
  // The sums above took each split whole, which is wrong for these.
  const uneven = { OR: [hasPart({ isReversed: true }), hasPart({ isTransfer: true })] };
  const split = await prisma.expense.findMany({
    where: { AND: [{ ...where, isIncome: undefined }, categoryIds ? SPLIT : uneven] },
    select: { isIncome: true, currency: true, amount: true, splits: true },
  });
  const parts = split.flatMap(({ isIncome, currency: code, amount: whole, splits }) => [
    ...(categoryIds ? [] : [{ isIncome, amount: storedMoney(whole, currency(code)).negated() }]),
    ...toSplits(splits, currency(code))
      .filter(
        ({ categoryId, transferId }) => !transferId && (categoryIds?.includes(categoryId) ?? true),
      )
      .map((part) => ({
        ...part,
        isIncome: isIncome !== part.amount.isNegative,
        amount: part.amount.abs(),
      }))
      .filter(
        (part) =>
          part.categoryId !== null || part.isIncome === (directionOf(filter) ?? part.isIncome),
      ),
  ]);
  return [...sums, ...parts.filter(({ isIncome }) => isIncome === (filter.isIncome ?? isIncome))];
}
