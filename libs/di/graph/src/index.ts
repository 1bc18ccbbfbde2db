export * from './client-wiring';
export * from './explain-binding';
export * from './lookups';
export * from './mistakes';
export * from './server-wiring';
export * from './wiring';
