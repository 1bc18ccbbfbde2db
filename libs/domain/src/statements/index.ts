export * from './answers';
export * from './statement';
