export * from './finding';
export type * from './subscriptions';
