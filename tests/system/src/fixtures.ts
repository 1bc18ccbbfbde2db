import { test as base } from 'vitest';
import { Installation } from '@outlay/testing/installation';

type Install = (settings?: Record<string, string>) => Installation;

export const test = base.extend<{ install: Install; outlay: Installation }>({
  install: async ({}, use) => {
    const made: Installation[] = [];
    await use((settings) => {
      const installation = new Installation(settings);
      made.unshift(installation);
      return installation;
    });
    for (const installation of made) await installation.remove();
  },
  outlay: ({ install }, use) => use(install()),
});
