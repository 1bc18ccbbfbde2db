export * from './best-pairs';
export * from './matcher';
export * from './take-over';
