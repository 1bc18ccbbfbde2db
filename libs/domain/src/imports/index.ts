export * from './destinations';
export * from './duplicates';
export * from './draft-expense';
export type * from './import-repository';
export type * from './imports';
export * from './matches';
export * from './named-categories';
export * from './remembered-answers';
