import { badInput, type Categories, type Category } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface MergeValues {
  readonly intoId: string;
}

export class MergeFormViewModel extends FormViewModel<MergeValues> {
  static readonly inject = ['categories'] as const;

  constructor(
    private readonly category: Category,
    private readonly categories: Categories,
  ) {
    super({ intoId: '' });
  }

  protected async save({ intoId }: MergeValues): Promise<void> {
    if (intoId === '') throw badInput('intoId', 'Choose the category that stays.');
    await this.categories.merge(this.category.id, intoId);
  }
}

declare module '@outlay/di' {
  interface Ports {
    mergeFormFor: (category: Category) => MergeFormViewModel;
  }
}
