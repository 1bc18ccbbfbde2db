import type { Budgets, BudgetSuggestion, CalendarDate, Changes } from '@outlay/domain';
import { counted } from '../formats';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class BudgetSuggestionViewModel extends LiveViewModel<BudgetSuggestion> {
  static readonly inject = ['budgets', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly month: CalendarDate,
    private readonly budgets: Budgets,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  accept(): Promise<boolean> {
    return this.notices.attempt(
      async () => `Set ${counted(await this.budgets.acceptSuggestion(this.month), 'budget')}.`,
    );
  }

  protected load(): Promise<BudgetSuggestion> {
    return this.budgets.suggest(this.month);
  }

  protected override isEmpty({ lines }: BudgetSuggestion): boolean {
    return lines.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    budgetSuggestionViewModelFor: (month: CalendarDate) => BudgetSuggestionViewModel;
  }
}
