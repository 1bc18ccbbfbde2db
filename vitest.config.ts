import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

// Vite's own support for `paths` skips files that tsconfig.json leaves out, which tests are.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(import.meta.dirname, path),
}));

// Vite would load graphql's ES build, and Nest its CommonJS one. Their types do not mix.
const oneGraphql = { find: /^graphql$/, replacement: 'graphql/index.js' };

const SLOW_START = 120_000;

export default defineConfig({
  resolve: { alias: [...alias, oneGraphql] },
  test: {
    // A worker boots its in-memory database once, and every file after the first reuses it.
    isolate: false,
    maxWorkers: 2,
    testTimeout: SLOW_START,
    hookTimeout: SLOW_START,
    teardownTimeout: 30_000,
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
