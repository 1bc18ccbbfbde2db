export type { ImportViewModel, Review } from './import-view-model';
export * from './imports.module';
