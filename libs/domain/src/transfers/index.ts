export * from './transfer';
export type * from './transfers';
