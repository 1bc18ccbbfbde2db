export * from './posting';
export * from './recurring';
export * from './schedule';
