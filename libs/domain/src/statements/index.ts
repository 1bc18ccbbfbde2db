export * from './answers';
export * from './statement';
export * from './pace';
