export * from './deprecated';
export * from './formats';
export * from './modules';
export * from './state';

export * from './accounts/account-href';
export type { AccountList } from './accounts/accounts-view-model';
export * from './expenses';
export type { Glance } from './home/home-view-model';
export type { PastImport } from './imports/import-history-view-model';
export type { ImportViewModel } from './imports/import-view-model';
export { entriesAdded, lastAgreements, needOf, type Batch, type Review } from './imports/review';
export { RATES_SHOWN } from './rates/rates-view-model';
export { DAYS_AHEAD } from './recurring/recurring-view-model';
export * from './reports';
export type { SignUpStart } from './sign-in/sign-up-form-view-model';
export * from './workspace';
