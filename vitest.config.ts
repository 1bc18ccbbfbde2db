import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { projects: ['{apps,libs,tests,tools}/**/vitest.config.ts'], teardownTimeout: 30_000 },
});
