export * from './grouping';
export type * from './review-queue';
