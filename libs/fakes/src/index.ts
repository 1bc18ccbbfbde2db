export * from './bank-history';
export * from './broken';
export * from './builders';
export * from './fixed-clock';
export * from './forwarding';
export * from './manual-changes';
export * from './next-state';
export * from './pdf';
