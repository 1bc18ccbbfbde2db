export * from './exports';
export type * from './household-part';
