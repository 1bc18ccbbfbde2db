export * from './links';
export * from './transfer';
export type * from './transfers';
