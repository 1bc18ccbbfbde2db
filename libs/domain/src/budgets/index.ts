export * from './budget';
export type * from './budgets';
