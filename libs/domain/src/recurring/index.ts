export * from './due-postings';
export * from './posting';
export * from './recurring';
export * from './schedule';
