import type { BudgetLine, Budgets, CalendarDate } from '@outlay/domain';
import type { Format } from '../formats';
import { FormViewModel } from '../state';

export interface BudgetToEdit {
  readonly line: BudgetLine;
  readonly month: CalendarDate;
  readonly format: Format;
}

export interface BudgetValues {
  readonly amount: string;
  readonly carriesOver: boolean;
}

export class BudgetFormViewModel extends FormViewModel<BudgetValues> {
  static readonly inject = ['budgets'] as const;

  constructor(
    private readonly subject: BudgetToEdit,
    private readonly budgets: Budgets,
  ) {
    const { budgeted, carriesOver } = subject.line;
    super({ amount: budgeted ? subject.format.editable(budgeted.toDecimal()) : '', carriesOver });
  }

  /** No amount means no budget. */
  protected async save({ amount: typed, carriesOver }: BudgetValues): Promise<void> {
    const { line, month, format } = this.subject;
    const { categoryId } = line;
    if (line.budgeted && typed.trim() === '') await this.budgets.delete(categoryId, month);
    else
      await this.budgets.set({
        categoryId,
        month,
        amount: format.parse(typed, 'amount'),
        carriesOver,
      });
  }
}

declare module '@outlay/di' {
  interface Ports {
    budgetFormFor: (subject: BudgetToEdit) => BudgetFormViewModel;
  }
}
