export type * from './changes';
