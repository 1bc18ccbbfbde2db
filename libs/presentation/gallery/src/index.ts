export * from './deprecated';
export * from './stub-view-model';
export * from './sample-ledger';
export * from './scenes';
