import { START } from '@outlay/fakes';
import { expect } from '@playwright/test';
import { failOnPageFaults } from '../fixtures/page-faults';
import { test as base } from '../fixtures/server';
import { appIn, type App } from './app';

interface Fixtures {
  /** The page objects of the test's tab. */
  app: App;
  /** The same in a second browser, with cookies of its own. */
  otherBrowser: App;
}

/** Each browser starts on the server's day. */
export const test = base.extend<Fixtures>({
  context: async ({ context }, use) => {
    await context.clock.setSystemTime(START);
    await failOnPageFaults(context, () => use(context));
  },
  app: ({ page }, use) => use(appIn(page)),
  otherBrowser: async ({ browser }, use) => {
    const context = await browser.newContext();
    await context.clock.setSystemTime(START);
    await failOnPageFaults(context, async () => use(appIn(await context.newPage())));
    await context.close();
  },
});

export { appIn, expect };
