export type * from './authentication';
export * from './credentials';
export type * from './current-session';
export type * from './secrets';
export type * from './sign-in-repositories';
export type * from './single-sign-on';
