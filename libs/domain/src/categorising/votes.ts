import type { Expense } from '../expenses';
import type { Example } from './categoriser';

/** The category with the most weight, and its share of all the weight. */
export function winner(
  examples: readonly Example[],
  weightOf: (example: Example, index: number) => number,
): { categoryId: string; share: number } | null {
  const weights = new Map<string, number>();
  let total = 0;
  for (const [index, example] of examples.entries()) {
    const weight = weightOf(example, index);
    weights.set(example.categoryId, (weights.get(example.categoryId) ?? 0) + weight);
    total += weight;
  }
  const [best] = [...weights].sort(([, a], [, b]) => b - a);
  return best ? { categoryId: best[0], share: best[1] / total } : null;
}

export function sizeOf({ amount }: Expense): number {
  return Number(amount.toDecimal());
}

/** 1 for equal amounts, and less the further apart they are, but never nothing. */
export function closeness(a: number, b: number): number {
  return 0.2 + 0.8 * ((Math.min(a, b) + 1) / (Math.max(a, b) + 1)) ** 2;
}
