export * from './report-periods';
export type { Report } from './reports-view-model';
