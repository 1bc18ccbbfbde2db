export { expect } from 'vitest';
export * from '../builders';
export * from './fixtures';
export * from './next-state';
export * from './test-browser';
export * from './test-browser-modules';
