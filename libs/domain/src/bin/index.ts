export * from './bin';
export * from './removal';
