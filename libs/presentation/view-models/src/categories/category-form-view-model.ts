import type {
  Categories,
  Category,
  CategoryColour,
  CategoryIcon,
  CategoryKind,
} from '@outlay/domain';
import { FormViewModel } from '../state';

export interface CategoryValues {
  readonly name: string;
  readonly parentId: string;
  readonly kind: CategoryKind;
  /** Until one is chosen, a new category gets what suits its name and parent. */
  readonly colour: CategoryColour | undefined;
  readonly icon: CategoryIcon | undefined;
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
      colour: category?.colour,
      icon: category?.icon,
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
