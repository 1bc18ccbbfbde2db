import { AccountsClientModule } from './accounts/accounts-client.module';
import { ActivityClientModule } from './activity/activity-client.module';
import { BinClientModule } from './bin/bin-client.module';
import { BudgetsClientModule } from './budgets/budgets-client.module';
import { CategoriesClientModule } from './categories/categories-client.module';
import { ChangesClientModule } from './changes/changes-client.module';
import { ExpensesClientModule } from './expenses/expenses-client.module';
import { ExportsClientModule } from './exports/exports-client.module';
import { HouseholdsClientModule } from './households/households-client.module';
import { ImportsClientModule } from './imports/imports-client.module';
import { MembersClientModule } from './members/members-client.module';
import { RatesClientModule } from './rates/rates-client.module';
import { ReceiptsClientModule } from './receipts/receipts-client.module';
import { RecurringClientModule } from './recurring/recurring-client.module';
import { ReportsClientModule } from './reports/reports-client.module';
import { RulesClientModule } from './rules/rules-client.module';
import { SampleDataClientModule } from './sample-data/sample-data-client.module';
import { SecurityClientModule } from './security/security-client.module';
import { SignInClientModule } from './sign-in/sign-in-client.module';
import { TransfersClientModule } from './transfers/transfers-client.module';
import { MemberClientModule } from './transport/member-client.module';
import { PublicClientModule } from './transport/public-client.module';

export const appClientModules = [PublicClientModule, SignInClientModule];

export const signInClientModules = [
  MemberClientModule,
  AccountsClientModule,
  ActivityClientModule,
  BinClientModule,
  BudgetsClientModule,
  CategoriesClientModule,
  ChangesClientModule,
  ExpensesClientModule,
  ExportsClientModule,
  HouseholdsClientModule,
  ImportsClientModule,
  MembersClientModule,
  RatesClientModule,
  ReceiptsClientModule,
  RecurringClientModule,
  ReportsClientModule,
  RulesClientModule,
  SampleDataClientModule,
  SecurityClientModule,
  TransfersClientModule,
];
