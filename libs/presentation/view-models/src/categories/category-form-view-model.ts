import type { Categories, Category, CategoryKind } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface CategoryValues {
  readonly name: string;
  readonly parentId: string;
  readonly kind: CategoryKind;
  readonly deletesBudgets: boolean;
}

export class CategoryFormViewModel extends FormViewModel<CategoryValues> {
  static readonly inject = ['categories'] as const;

  constructor(
    private readonly category: Category | null,
    private readonly categories: Categories,
  ) {
    super({
      name: category?.name ?? '',
      parentId: category?.parentId ?? '',
      kind: category?.kind ?? 'SPENDING',
      deletesBudgets: false,
    });
  }

  protected save({ deletesBudgets, ...values }: CategoryValues): Promise<Category> {
    const input = { ...values, parentId: values.parentId || null };
    return this.category
      ? this.categories.update({ ...input, id: this.category.id, deletesBudgets })
      : this.categories.create(input);
  }
}

declare module '@outlay/di' {
  interface Ports {
    categoryFormFor: (category: Category | null) => CategoryFormViewModel;
  }
}
