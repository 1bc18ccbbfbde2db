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

  protected save(values: BudgetValues): Promise<void> {
    return saveBudget(this.subject, values, this.budgets);
  }
}

/** No amount means no budget. */
export async function saveBudget(
  { line: { categoryId, budgeted }, month, format }: BudgetToEdit,
  { amount, carriesOver }: BudgetValues,
  budgets: Budgets,
): Promise<void> {
  if (budgeted && amount.trim() === '') await budgets.delete(categoryId, month);
  else
    await budgets.set({ categoryId, month, amount: format.parse(amount, 'amount'), carriesOver });
}

declare module '@outlay/di' {
  interface Ports {
    budgetFormFor: (subject: BudgetToEdit) => BudgetFormViewModel;
  }
}
