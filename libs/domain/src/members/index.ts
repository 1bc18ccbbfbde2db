export * from './member';
export type * from './member-repository';
export type * from './members';
