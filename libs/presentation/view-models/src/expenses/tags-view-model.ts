import type { Changes, Expenses } from '@outlay/domain';
import { LiveViewModel } from '../state';

export class TagsViewModel extends LiveViewModel<readonly string[]> {
  static readonly inject = ['expenses', 'changes'] as const;

  constructor(
    private readonly expenses: Expenses,
    changes: Changes,
  ) {
    super(changes);
  }

  protected load(): Promise<readonly string[]> {
    return this.expenses.tags();
  }
}

declare module '@outlay/di' {
  interface Ports {
    tagsViewModel: TagsViewModel;
  }
}
