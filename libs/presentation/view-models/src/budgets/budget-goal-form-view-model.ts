import { badInput, calendarDate, type BudgetLine, type Budgets } from '@outlay/domain';
import type { Format } from '../formats';
import { FormViewModel } from '../state';

interface GoalToEdit {
  /** Null for a new one. */
  readonly line: BudgetLine | null;
  readonly format: Format;
}

interface GoalValues {
  readonly categoryId: string;
  readonly amount: string;
  readonly date: string;
}

export class BudgetGoalFormViewModel extends FormViewModel<GoalValues> {
  static readonly inject = ['budgets'] as const;

  private readonly format: Format;

  constructor(
    { line, format }: GoalToEdit,
    private readonly budgets: Budgets,
  ) {
    super({
      categoryId: line?.categoryId ?? '',
      amount: line?.goal ? format.editable(line.goal.amount.toDecimal()) : '',
      date: line?.goal?.date ?? '',
    });
    this.format = format;
  }

  protected async save({ categoryId, amount, date }: GoalValues): Promise<void> {
    if (categoryId === '') throw badInput('categoryId', 'Choose the category to save in.');
    await this.budgets.setGoal({
      categoryId,
      amount: this.format.parse(amount, 'amount'),
      date: calendarDate(date),
    });
  }
}

declare module '@outlay/di' {
  interface Ports {
    budgetGoalFormFor: (subject: GoalToEdit) => BudgetGoalFormViewModel;
  }
}
