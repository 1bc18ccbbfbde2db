export * from './use-address-query';
export * from './use-view-model';
