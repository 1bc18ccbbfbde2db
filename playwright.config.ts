import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'apps/e2e/src/specs',
  // Playwright cannot compile Nest's decorators. The set-up bundles our libraries, and this
  // tsconfig points the specs' imports at those bundles.
  globalSetup: './apps/e2e/src/fixtures/bundle-libraries.js',
  tsconfig: './apps/e2e/tsconfig.runtime.json',
  build: { external: ['**/.cache/**'] },
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    locale: 'en-GB',
    timezoneId: 'UTC',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.OUTLAY_BROWSER },
  },
});
