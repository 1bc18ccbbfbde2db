import { AccountRepositoryModule } from './accounts/account-repository.module';
import { ActivityRepositoryModule } from './activity/activity-repository.module';
import { BinRepositoryModule } from './bin/bin-repository.module';
import { BudgetRepositoryModule } from './budgets/budget-repository.module';
import { CategoryRepositoryModule } from './categories/category-repository.module';
import { ExpenseRepositoryModule } from './expenses/expense-repository.module';
import { ExportRepositoryModule } from './exports/export-repository.module';
import { HouseholdRepositoryModule } from './households/household-repository.module';
import { ImportRepositoryModule } from './imports/import-repository.module';
import { IdempotencyRepositoryModule } from './idempotency/idempotency-repository.module';
import { MemberRepositoryModule } from './members/member-repository.module';
import { RateRepositoryModule } from './rates/rate-repository.module';
import { ReceiptRepositoryModule } from './receipts/receipt-repository.module';
import { RecurringRepositoryModule } from './recurring/recurring-repository.module';
import { ReportRepositoryModule } from './reports/report-repository.module';
import { RuleRepositoryModule } from './rules/rule-repository.module';
import { SampleRepositoryModule } from './sample-data/sample-repository.module';
import { SignInRepositoryModule } from './sign-in/sign-in-repository.module';

export const repositoryModules = [
  AccountRepositoryModule,
  ActivityRepositoryModule,
  BinRepositoryModule,
  BudgetRepositoryModule,
  CategoryRepositoryModule,
  ExpenseRepositoryModule,
  ExportRepositoryModule,
  HouseholdRepositoryModule,
  ImportRepositoryModule,
  IdempotencyRepositoryModule,
  MemberRepositoryModule,
  RateRepositoryModule,
  ReceiptRepositoryModule,
  RecurringRepositoryModule,
  ReportRepositoryModule,
  RuleRepositoryModule,
  SampleRepositoryModule,
  SignInRepositoryModule,
];
