import type { ForHousehold } from '../households';
import type { Category } from './category';

export interface CategoryRepository {
  list(): Promise<Category[]>;
  /** Parents before their children. */
  save(categories: readonly Category[]): Promise<void>;
  /** Removes it. All that referred to it, binned or not, then refers to the heir. */
  replace(id: string, heirId: string | null): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    categoryRepositoryFor: ForHousehold<CategoryRepository>;
  }
}
