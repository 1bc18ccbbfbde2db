import { AccountsApiModule } from './accounts/accounts-api.module';
import { ActivityApiModule } from './activity/activity-api.module';
import { BinApiModule } from './bin/bin-api.module';
import { BudgetsApiModule } from './budgets/budgets-api.module';
import { CategoriesApiModule } from './categories/categories-api.module';
import { ChangesApiModule } from './changes/changes-api.module';
import { ExpensesApiModule } from './expenses/expenses-api.module';
import { ExportsApiModule } from './exports/exports-api.module';
import { HouseholdsApiModule } from './households/households-api.module';
import { ImportsApiModule } from './imports/imports-api.module';
import { MembersApiModule } from './members/members-api.module';
import { RatesApiModule } from './rates/rates-api.module';
import { ReceiptsApiModule } from './receipts/receipts-api.module';
import { RecurringApiModule } from './recurring/recurring-api.module';
import { ReportsApiModule } from './reports/reports-api.module';
import { RulesApiModule } from './rules/rules-api.module';
import { SampleDataApiModule } from './sample-data/sample-data-api.module';
import { SecurityApiModule } from './security/security-api.module';
import { GateModule } from './server/gate.module';
import { GraphqlServerModule } from './server/graphql-server.module';
import { SignInApiModule } from './sign-in/sign-in-api.module';
import { TransfersApiModule } from './transfers/transfers-api.module';

export const apiModules = [
  GateModule,
  GraphqlServerModule,
  AccountsApiModule,
  ActivityApiModule,
  BinApiModule,
  BudgetsApiModule,
  CategoriesApiModule,
  ChangesApiModule,
  ExpensesApiModule,
  ExportsApiModule,
  HouseholdsApiModule,
  ImportsApiModule,
  MembersApiModule,
  RatesApiModule,
  ReceiptsApiModule,
  RecurringApiModule,
  ReportsApiModule,
  RulesApiModule,
  SampleDataApiModule,
  SecurityApiModule,
  SignInApiModule,
  TransfersApiModule,
];
