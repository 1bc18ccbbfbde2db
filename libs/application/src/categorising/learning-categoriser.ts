import { inOrder, mapWithPauses } from '@outlay/domain';
import type {
  Categoriser,
  CategoryRepository,
  CategoryStrategy,
  ExampleRepository,
  ForHousehold,
  Guess,
  Household,
  RuleRepository,
  Unsorted,
} from '@outlay/domain';

/** Some years of a household's entries. Older ones say little about its habits now. */
const EXAMPLES = 5000;

/** Learns afresh from the ledger on each call, so a correction counts at once. */
export class LearningCategoriser implements Categoriser {
  static readonly inject = [
    'categoryStrategies',
    'categoryRepositoryFor',
    'ruleRepositoryFor',
    'exampleRepositoryFor',
  ] as const;

  constructor(
    private readonly household: Household,
    private readonly strategies: readonly CategoryStrategy[],
    private readonly categoriesOf: ForHousehold<CategoryRepository>,
    private readonly rulesOf: ForHousehold<RuleRepository>,
    private readonly examplesOf: ForHousehold<ExampleRepository>,
  ) {}

  async guess(entries: readonly Unsorted[]): Promise<(Guess | null)[]> {
    if (entries.length === 0) return [];
    const [all, rules, examples] = await Promise.all([
      this.categoriesOf(this.household).list(),
      this.rulesOf(this.household).list(),
      this.examplesOf(this.household).latest(EXAMPLES),
    ]);
    const categories = all.filter(({ isArchived }) => !isArchived);
    return mapWithPauses(entries, inOrder(this.strategies, { categories, rules, examples }));
  }
}
