export * from './recurring';
export * from './schedule';
