export * from './check-app';
export * from './client-wiring';
export * from './explain-binding';
export * from './lookups';
export * from './mistakes';
export * from './server-wiring';
export * from './wiring';
