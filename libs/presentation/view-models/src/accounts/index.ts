export type { AccountList } from './accounts-view-model';
export * from './accounts.module';
