import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { CategoriesViewModel } from './categories-view-model';
import { CategoryFormViewModel } from './category-form-view-model';
import { MergeFormViewModel } from './merge-form-view-model';

export const CategoriesViewModelsModule = clientModule('CategoriesViewModelsModule', [
  bind('categoriesViewModel', CategoriesViewModel),
  assisted('categoryFormFor', CategoryFormViewModel),
  assisted('mergeFormFor', MergeFormViewModel),
]);
