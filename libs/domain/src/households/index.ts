export * from './household';
export type * from './household-repository';
export type * from './households';
