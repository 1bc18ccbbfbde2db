export * from './breakdown';
export * from './cash-flow';
export * from './comparing';
export * from './money-flow';
export * from './net-worth';
export type * from './report-repository';
export * from './reports';
export * from './running-spending';
