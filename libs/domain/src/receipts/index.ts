export * from './receipt';
export type * from './receipts';
