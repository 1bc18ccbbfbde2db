import type { Changes, Expenses, RemarksSuggestion } from '@outlay/domain';
import { QueryViewModel } from '../state';

/** Remarks used before that hold what has been typed so far. */
export class SuggestionsViewModel extends QueryViewModel<string, readonly RemarksSuggestion[]> {
  static readonly inject = ['expenses', 'changes'] as const;

  constructor(
    typed: string,
    private readonly expenses: Expenses,
    changes: Changes,
  ) {
    super(typed, changes);
  }

  protected async load(): Promise<readonly RemarksSuggestion[]> {
    return this.query.trim() === '' ? [] : this.expenses.suggest(this.query);
  }
}

declare module '@outlay/di' {
  interface Ports {
    suggestionsViewModelFor: (typed: string) => SuggestionsViewModel;
  }
}
