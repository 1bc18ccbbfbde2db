import { defineConfig } from '@playwright/test';
import { resolve } from 'node:path';
import tests from '../../playwright.config.ts';

// Remakes docs/images: npm run e2e -- --config tools/screenshots
export default defineConfig(tests, {
  testDir: '.',
  outputDir: resolve('test-results'),
  globalSetup: resolve(tests.globalSetup),
  tsconfig: resolve(tests.tsconfig),
  workers: 1,
});
