export * from './use-view-model';
