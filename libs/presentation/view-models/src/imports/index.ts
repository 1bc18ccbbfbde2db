export type { ImportState, ImportViewModel, Review } from './import-view-model';
export * from './imports.module';
