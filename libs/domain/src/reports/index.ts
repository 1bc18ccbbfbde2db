export * from './cash-flow';
export * from './net-worth';
export type * from './report-repository';
export * from './reports';
