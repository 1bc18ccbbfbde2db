export * from './budget';
export * from './budget-month';
export type * from './budgets';
export type { BudgetBook } from './envelopes';
export * from './goal';
export * from './moving';
export * from './suggesting';
