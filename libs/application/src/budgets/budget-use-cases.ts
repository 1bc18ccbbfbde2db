import {
  addMonths,
  badInput,
  budgetMonth,
  carryStart,
  categoryIn,
  created,
  deleted,
  describeBudget,
  endOfMonth,
  found,
  Money,
  saved,
  startOfMonth,
} from '@outlay/domain';
import type {
  BudgetInput,
  BudgetMonth,
  BudgetRepository,
  Budgets,
  CalendarDate,
  CategoryRepository,
  Currency,
  ForHousehold,
  ForMember,
  Member,
  Reports,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';

export class BudgetUseCases implements Budgets {
  static readonly inject = [
    'budgetRepositoryFor',
    'categoryRepositoryFor',
    'reportsFor',
    'journalFor',
  ] as const;
  private readonly currency: Currency;
  private readonly budgets: BudgetRepository;
  private readonly categories: CategoryRepository;
  private readonly reports: Reports;
  private readonly journal: Journal;

  constructor(
    member: Member,
    budgetsOf: ForHousehold<BudgetRepository>,
    categoriesOf: ForHousehold<CategoryRepository>,
    reportsFor: ForMember<Reports>,
    journalFor: JournalFor,
  ) {
    this.currency = member.household.currency;
    this.budgets = budgetsOf(member.household);
    this.categories = categoriesOf(member.household);
    this.reports = reportsFor(member);
    this.journal = journalFor(member);
  }

  async month(day: CalendarDate): Promise<BudgetMonth> {
    const month = startOfMonth(day);
    const [budgets, categories] = await Promise.all([
      this.budgets.affecting(month),
      this.categories.list(),
    ]);
    const history = await this.reports.cashFlow({
      from: carryStart(budgets, month),
      to: endOfMonth(month),
    });
    return budgetMonth(month, budgets, categories, history);
  }

  set(input: BudgetInput): Promise<void> {
    return this.journal.writeExclusively(async (record) => {
      const category = categoryIn(await this.categories.list(), input.categoryId);
      if (category.kind !== 'SPENDING')
        throw badInput('categoryId', 'Choose a spending category for a budget.');
      const month = startOfMonth(input.month);
      const latest = (await this.budgets.affecting(month)).findLast(
        ({ categoryId }) => categoryId === category.id,
      );
      const budget = {
        categoryId: category.id,
        month,
        amount: Money.unsigned(input.amount, this.currency),
        carriesOver: input.carriesOver ?? latest?.carriesOver ?? false,
      };
      await this.budgets.save([budget]);
      record(
        saved(
          latest?.month === month ? describeBudget(latest, category) : null,
          describeBudget(budget, category),
        ),
      );
    });
  }

  delete(categoryId: string, month: CalendarDate): Promise<void> {
    return this.journal.write(async (record) => {
      const category = categoryIn(await this.categories.list(), categoryId);
      const budget = found(
        await this.budgets.remove(categoryId, startOfMonth(month)),
        'budget',
        'month',
      );
      record(deleted(describeBudget(budget, category)));
    });
  }

  copyPrevious(day: CalendarDate): Promise<number> {
    return this.journal.writeExclusively(async (record) => {
      const month = startOfMonth(day);
      const previous = addMonths(month, -1);
      const budgets = await this.budgets.affecting(month);
      const categories = await this.categories.list();
      const isSet = (id: string) =>
        budgets.some((budget) => budget.month === month && budget.categoryId === id);
      const copies = budgets
        .filter((budget) => budget.month === previous && !isSet(budget.categoryId))
        .filter(({ categoryId }) => !categoryIn(categories, categoryId).isArchived)
        .map((budget) => ({ ...budget, month }));
      await this.budgets.save(copies);
      for (const copy of copies)
        record(created(describeBudget(copy, categoryIn(categories, copy.categoryId))));
      return copies.length;
    });
  }
}
