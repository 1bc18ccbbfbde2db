export * from './converter';
export * from './rate';
export type * from './rates';
