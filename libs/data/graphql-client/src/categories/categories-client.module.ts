import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlCategories } from './graphql-categories';

export const CategoriesClientModule = clientModule('CategoriesClientModule', [
  bind('categories', GraphqlCategories),
]);
