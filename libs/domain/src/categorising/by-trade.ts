import type { CategorySource } from '../expenses';
import { withNumbersZeroed } from '../payees/wording';
import { folded, memoised } from '../values';
import type { CategoryStrategy, Guesser, Knowledge, Unsorted } from './categoriser';
import { categoriesNamedIn } from './everyday-words';
import { categoryOfMerchantCode } from './merchant-codes';
import { TRADES } from './word-lists';

/** The code that a card network gave the merchant. */
export class ByMerchantCode implements CategoryStrategy {
  learn(knowledge: Knowledge): Guesser {
    return startingCategory(knowledge, 'MERCHANT_CODE', ({ merchantCode = '' }) => [
      categoryOfMerchantCode(merchantCode) ?? '',
    ]);
  }
}

/** A word such as `pharmacy`, in the payee's name if possible. */
export class ByEverydayWord implements CategoryStrategy {
  learn(knowledge: Knowledge): Guesser {
    const namedIn = memoised(categoriesNamedIn);
    return startingCategory(knowledge, 'WORD', ({ expense: { payee, remarks } }) => [
      ...namedIn(payee?.name ?? ''),
      ...namedIn(withNumbersZeroed(remarks)),
    ]);
  }
}

/** Both know only the starting categories, and give way to what the household does itself. */
function startingCategory(
  { categories, examples }: Knowledge,
  source: CategorySource,
  namesFor: (entry: Unsorted) => string[],
): Guesser {
  const starting = new Map(
    Object.keys(TRADES).map((name) => [
      name,
      categories.find((category) => folded(category.name) === folded(name)),
    ]),
  );
  const ids = new Set([...starting.values()].map((category) => category?.id));
  const inStarting = examples.filter(({ categoryId }) => ids.has(categoryId));
  const areInUse = inStarting.length * 2 >= examples.length;
  const knownPayees = new Set(examples.flatMap(({ payeeId }) => payeeId ?? []));

  return (entry) => {
    const { payee, isIncome } = entry.expense;
    if (payee && knownPayees.has(payee.id)) return null;
    const named = namesFor(entry).flatMap((name) => starting.get(name) ?? []);
    const fitting = named.find(({ kind }) => (kind === 'INCOME') === isIncome);
    // Money in from a pharmacy may be a refund, or a wage.
    const category = fitting ?? named.find(({ kind }) => kind === 'SPENDING');
    return category ? { categoryId: category.id, source, isSure: areInUse && !!fitting } : null;
  };
}
