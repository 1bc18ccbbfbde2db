export type * from './downloads';
export * from './idempotency';
export type * from './settings';
export type * from './system';
