import { test as base } from 'vitest';
import { Installation } from '@outlay/testing/installation';
import { HostedDatabase, LACKING } from './hosted/hosted-database';

type Install = (settings?: Record<string, string>) => Installation;

export const test = base.extend<{ install: Install; outlay: Installation; hosted: HostedDatabase }>(
  {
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
    hosted: async ({ skip, onTestFinished }, use) => {
      skip(LACKING !== undefined, LACKING);
      const database = new HostedDatabase();
      onTestFinished(() => database.remove());
      await database.start();
      await use(database);
    },
  },
);
