export * from './appearance';
export type * from './categories';
export * from './category';
export type * from './category-repository';
export * from './starting-categories';
