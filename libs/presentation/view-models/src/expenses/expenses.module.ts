import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ExpenseDetailViewModel } from './expense-detail-view-model';
import { ExpenseFormViewModel } from './expense-form-view-model';
import { ExpenseListViewModel } from './expense-list-view-model';
import { SuggestionsViewModel } from './suggestions-view-model';
import { TagsViewModel } from './tags-view-model';

export const ExpensesViewModelsModule = clientModule('ExpensesViewModelsModule', [
  assisted('expenseDetailViewModelFor', ExpenseDetailViewModel),
  assisted('expenseFormFor', ExpenseFormViewModel),
  assisted('expenseListViewModelFor', ExpenseListViewModel),
  assisted('suggestionsViewModelFor', SuggestionsViewModel),
  bind('tagsViewModel', TagsViewModel),
]);
