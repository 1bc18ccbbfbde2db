export * from './agreement';
export * from './causes';
export * from './checkpoint';
export type * from './checkpoint-repository';
export * from './outdated';
export type * from './reconciliation';
