import { AccountsViewModelsModule } from './accounts';
import { ActivityViewModelsModule } from './activity';
import { BinViewModelsModule } from './bin';
import { BudgetsViewModelsModule } from './budgets';
import { CategoriesViewModelsModule } from './categories';
import { ExpensesViewModelsModule } from './expenses';
import { ExplorerViewModelsModule } from './explorer';
import { ExportsViewModelsModule } from './exports';
import { HomeViewModelsModule } from './home';
import { HouseholdsViewModelsModule } from './households';
import { ImportsViewModelsModule } from './imports';
import { MembersViewModelsModule } from './members';
import { RatesViewModelsModule } from './rates';
import { ReceiptsViewModelsModule } from './receipts';
import { RecurringViewModelsModule } from './recurring';
import { ReportsViewModelsModule } from './reports';
import { RulesViewModelsModule } from './rules';
import { SampleDataViewModelsModule } from './sample-data';
import { SecurityViewModelsModule } from './security';
import { SignInViewModelsModule } from './sign-in';
import { WorkspaceViewModelsModule } from './workspace';

/** For whoever is at the browser, signed in or not. */
export const appViewModelModules = [SignInViewModelsModule];

/** Disposed when the member signs out. */
export const signInViewModelModules = [
  AccountsViewModelsModule,
  ActivityViewModelsModule,
  BinViewModelsModule,
  BudgetsViewModelsModule,
  CategoriesViewModelsModule,
  ExpensesViewModelsModule,
  ExplorerViewModelsModule,
  ExportsViewModelsModule,
  HomeViewModelsModule,
  HouseholdsViewModelsModule,
  ImportsViewModelsModule,
  MembersViewModelsModule,
  RatesViewModelsModule,
  ReceiptsViewModelsModule,
  RecurringViewModelsModule,
  ReportsViewModelsModule,
  RulesViewModelsModule,
  SampleDataViewModelsModule,
  SecurityViewModelsModule,
  WorkspaceViewModelsModule,
];
