import type { Ids } from '../system';
import type { Category } from './category';

const STARTING_SET = {
  Food: ['Groceries', 'Eating out'],
  Home: ['Rent or mortgage', 'Utilities', 'Phone and internet', 'Household goods'],
  Transport: ['Public transport', 'Car'],
  Health: [],
  Leisure: ['Going out', 'Subscriptions', 'Travel'],
  Shopping: ['Clothes', 'Gifts'],
  'Insurance and fees': [],
  Income: ['Salary', 'Interest'],
};

export function startingCategories(ids: Ids): Category[] {
  return Object.entries<string[]>(STARTING_SET).flatMap(([name, children]) => {
    const kind = name === 'Income' ? 'INCOME' : 'SPENDING';
    const parent: Category = { id: ids.next(), name, kind, parentId: null, isArchived: false };
    const child = (name: string) => ({ ...parent, id: ids.next(), name, parentId: parent.id });
    return [parent, ...children.map(child)];
  });
}
