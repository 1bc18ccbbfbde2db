export type * from './sample-data';
