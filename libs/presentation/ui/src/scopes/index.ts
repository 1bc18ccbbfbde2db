export * from './use-query';
export * from './use-view-model';
