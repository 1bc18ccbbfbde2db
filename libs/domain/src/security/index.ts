export type * from './security';
