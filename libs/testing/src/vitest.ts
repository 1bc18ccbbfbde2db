export { expect } from 'vitest';
export * from './server/fixtures';
export * from './server/contract';
