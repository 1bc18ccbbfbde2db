export * from '@outlay/fakes';
export { expect } from 'vitest';
export * from './fixtures';
export * from './test-browser';
export * from './test-browser-modules';
