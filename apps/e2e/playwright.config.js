import { defineConfig } from '@playwright/test';
import { register } from 'node:module';
import { resolve } from 'node:path';

const here = (path) => resolve(import.meta.dirname, path);

register('./compile-decorators.js', import.meta.url);

export default defineConfig({
  testDir: here('src/specs'),
  outputDir: here('test-results'),
  globalSetup: here('../../tools/setup/before-e2e.js'),
  tsconfig: here('tsconfig.json'),
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: [['list'], ['html', { outputFolder: here('playwright-report'), open: 'never' }]],
  use: {
    locale: 'en-GB',
    timezoneId: 'UTC',
    // Every test would download the whole app. The offline spec turns this back on.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    // Every test is recorded in case it fails, so the costly film strip is left out.
    trace: { mode: 'retain-on-failure', screenshots: false },
    launchOptions: { executablePath: process.env.OUTLAY_BROWSER },
  },
  projects: [
    { name: 'memory' },
    { name: 'postgres', default: false, use: { database: 'on PostgreSQL' } },
    { name: 'pictures', default: false, testDir: here('src/pictures') },
  ],
});
