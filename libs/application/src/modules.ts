import { AccountsModule } from './accounts/accounts.module';
import { ActivityModule } from './activity/activity.module';
import { BinModule } from './bin/bin.module';
import { BudgetsModule } from './budgets/budgets.module';
import { CategoriesModule } from './categories/categories.module';
import { ExpensesModule } from './expenses/expenses.module';
import { ExportsModule } from './exports/exports.module';
import { HouseholdsModule } from './households/households.module';
import { ImportsModule } from './imports/imports.module';
import { MembersModule } from './members/members.module';
import { RatesModule } from './rates/rates.module';
import { ReceiptsModule } from './receipts/receipts.module';
import { RecurringModule } from './recurring/recurring.module';
import { ReportsModule } from './reports/reports.module';
import { RulesModule } from './rules/rules.module';
import { SampleDataModule } from './sample-data/sample-data.module';
import { SecurityModule } from './security/security.module';
import { SignInModule } from './sign-in/sign-in.module';
import { TransfersModule } from './transfers/transfers.module';

export const useCaseModules = [
  AccountsModule,
  ActivityModule,
  BinModule,
  BudgetsModule,
  CategoriesModule,
  ExpensesModule,
  ExportsModule,
  HouseholdsModule,
  ImportsModule,
  MembersModule,
  RatesModule,
  ReceiptsModule,
  RecurringModule,
  ReportsModule,
  RulesModule,
  SampleDataModule,
  SecurityModule,
  SignInModule,
  TransfersModule,
];
