import { ruleApplier } from '../rules';
import type { CategoryStrategy, Guesser, Knowledge } from './categoriser';

/** The category that the file itself names. */
export class ByFile implements CategoryStrategy {
  learn(): Guesser {
    return ({ expense: { categoryId } }) =>
      categoryId === null ? null : { categoryId, source: 'FILE', isSure: true };
  }
}

/** The first of the household's rules that sets one. */
export class ByRule implements CategoryStrategy {
  learn({ rules }: Knowledge): Guesser {
    const applyRules = ruleApplier(rules);
    return ({ expense }) => {
      const { categoryId } = applyRules(expense);
      return categoryId === null ? null : { categoryId, source: 'RULE', isSure: true };
    };
  }
}
