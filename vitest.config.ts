import { defineConfig } from 'vitest/config';

const SLOW_START = 120_000;

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    // A worker boots its in-memory database once, and every file after the first reuses it.
    isolate: false,
    testTimeout: SLOW_START,
    hookTimeout: SLOW_START,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{apps,libs}/**/*.test.ts'],
          exclude: ['**/node_modules/**', '**/*.system.test.ts'],
        },
      },
      {
        extends: true,
        test: { name: 'screens', include: ['{apps,libs}/**/*.test.tsx'], environment: 'happy-dom' },
      },
      {
        extends: true,
        test: {
          name: 'system',
          include: ['tools/**/*.test.ts', '{apps,libs}/**/*.system.test.ts'],
        },
      },
    ],
  },
});
