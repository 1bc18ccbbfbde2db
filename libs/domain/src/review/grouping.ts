import type { Guess } from '../categorising';
import type { Expense } from '../expenses';
import { groupBy } from '../values';
import type { ReviewGroup } from './review-queue';

/** An imported entry with what the categoriser made of it. What the household said needs no review. */
export function withGuess(expense: Expense, guess: Guess | null | undefined): Expense {
  if (!guess?.isSure) return { ...expense, needsReview: true };
  const { categoryId, source: categorySource } = guess;
  const needsReview = categorySource !== 'FILE' && categorySource !== 'RULE';
  return { ...expense, categoryId, categorySource, needsReview };
}

/** `guesses` are today's, which know of every correction since the import. */
export function reviewGroups(
  expenses: readonly Expense[],
  guesses: readonly (Guess | null)[],
): ReviewGroup[] {
  const offers = expenses.map((expense, index) => {
    const { categoryId } = expense;
    const source = categoryId === null ? null : expense.categorySource;
    const guess = guesses[index];
    const isBetter = categoryId === null || (guess?.isSure && guess.categoryId !== categoryId);
    const offer = guess && isBetter ? guess : { categoryId, source, isSure: categoryId !== null };
    return { expense, ...offer };
  });
  const groups = groupBy(offers, ({ expense, categoryId, isSure }) =>
    [expense.payee?.id ?? expense.id, expense.isIncome, categoryId, isSure].join(),
  );
  return [...groups.values()]
    .flatMap((own) =>
      own.slice(0, 1).map(({ expense: { payee }, categoryId, source, isSure }) => ({
        payee,
        categoryId,
        source,
        isSure,
        expenses: own.map(({ expense }) => expense),
      })),
    )
    .sort((a, b) => Number(a.isSure) - Number(b.isSure) || b.expenses.length - a.expenses.length);
}
