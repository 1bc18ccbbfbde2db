export type * from './forecasts';
export * from './projecting';
