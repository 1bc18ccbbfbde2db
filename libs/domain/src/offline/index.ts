export type * from './device';
export type * from './last-seen';
export type * from './outbox';
export * from './unsent';
