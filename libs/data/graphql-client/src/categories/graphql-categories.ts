import type { Categories, Category, CategoryChanges, CategoryInput } from '@outlay/domain';
import {
  CategoriesDocument,
  CreateCategoryDocument,
  DeleteCategoryDocument,
  MergeCategoryDocument,
  UpdateCategoryDocument,
} from '../generated/operations';
import type { Api } from '../transport/api';

export class GraphqlCategories implements Categories {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async list(): Promise<readonly Category[]> {
    return (await this.api.query(CategoriesDocument, {})).categories;
  }

  async create(data: CategoryInput): Promise<Category> {
    return (await this.api.mutate(CreateCategoryDocument, { data })).createCategory;
  }

  async update(category: CategoryChanges): Promise<Category> {
    return (await this.api.mutate(UpdateCategoryDocument, { category })).updateCategory;
  }

  async merge(id: string, intoId: string): Promise<void> {
    await this.api.mutate(MergeCategoryDocument, { id, intoId });
  }

  async delete(id: string): Promise<void> {
    await this.api.mutate(DeleteCategoryDocument, { id });
  }
}
