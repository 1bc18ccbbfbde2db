export * from './date-box';
export * from './type-ahead-box';
