export * from './naming';
export * from './payee';
export type * from './payees';
