export * from './held-view-model';
export * from './sample-ledger';
export * from './scenes';
