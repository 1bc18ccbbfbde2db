export type * from './downloads';
export type * from './settings';
export type * from './system';
