export type { Database } from './database/database';
export { DatabaseModule } from './database/database.module';
export { PrismaModule } from './database/prisma.module';

export { AccountRepositoryModule } from './accounts/account-repository.module';
export { ActivityRepositoryModule } from './activity/activity-repository.module';
export { BinRepositoryModule } from './bin/bin-repository.module';
export { BudgetRepositoryModule } from './budgets/budget-repository.module';
export { CategoryRepositoryModule } from './categories/category-repository.module';
export { EventBusModule } from './changes/event-bus.module';
export { ExpenseRepositoryModule } from './expenses/expense-repository.module';
export { HouseholdRepositoryModule } from './households/household-repository.module';
export { MemberRepositoryModule } from './members/member-repository.module';
export { RateRepositoryModule } from './rates/rate-repository.module';
export { ReceiptRepositoryModule } from './receipts/receipt-repository.module';
export { RecurringRepositoryModule } from './recurring/recurring-repository.module';
export { ReportRepositoryModule } from './reports/report-repository.module';
export { SampleRepositoryModule } from './sample-data/sample-repository.module';
export { SignInRepositoryModule } from './sign-in/sign-in-repository.module';
