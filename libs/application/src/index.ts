export * from './deprecated';
export { UseCasesModule } from './use-cases.module';
export { EmptyBinJob } from './bin/empty-bin-job';
export { FetchRatesJob } from './rates/fetch-rates-job';
export { PostRecurringJob } from './recurring/post-recurring-job';
export { ForgetExpiredJob } from './sign-in/forget-expired-job';
export { ForgetUploadsJob } from './imports/forget-uploads-job';
export { CategoriserModule } from './categorising/categoriser.module';
export { PayeeMigration } from './payees/payee-migration';
