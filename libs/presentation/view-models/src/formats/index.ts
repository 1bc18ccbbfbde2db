export * from './counted';
export * from './format';
