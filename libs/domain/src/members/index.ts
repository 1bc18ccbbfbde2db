export * from './member';
export type * from './member-repository';
export * from './members';
