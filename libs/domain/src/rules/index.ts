export * from './rule';
export type * from './rules';
