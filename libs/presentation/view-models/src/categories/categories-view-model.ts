import type { Categories, Category, Changes } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class CategoriesViewModel extends LiveViewModel<readonly Category[]> {
  static readonly inject = ['categories', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly categories: Categories,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  setArchived({ id, name }: Category, isArchived: boolean): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.categories.update({ id, isArchived });
      return isArchived ? `Archived ${name}. Its expenses keep it.` : `${name} is in use again.`;
    });
  }

  delete({ id, name }: Category): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.categories.delete(id);
      return `Deleted ${name}. Its expenses are still there.`;
    });
  }

  protected load(): Promise<readonly Category[]> {
    return this.categories.list();
  }

  protected override isEmpty(categories: readonly Category[]): boolean {
    return categories.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    categoriesViewModel: CategoriesViewModel;
  }
}
