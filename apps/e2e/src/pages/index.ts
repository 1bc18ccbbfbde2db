import { START } from '@outlay/fakes';
import { expect, type BrowserContext } from '@playwright/test';
import { test as base } from '../fixtures/server';
import { appIn, type App } from './app';

interface Fixtures {
  /** The page objects of the test's tab. */
  app: App;
  /** The same in a second browser, with cookies of its own. */
  otherBrowser: App;
}

export const test = base.extend<Fixtures>({
  app: ({ page, context }, use) => watched(context, () => use(appIn(page))),
  otherBrowser: async ({ browser }, use) => {
    const context = await browser.newContext();
    await watched(context, async () => use(appIn(await context.newPage())));
    await context.close();
  },
});

/** Starts the browser on the server's day, and fails a test in which a page throws or is blocked. */
async function watched(context: BrowserContext, run: () => Promise<void>): Promise<void> {
  const faults: string[] = [];
  context.on('weberror', (failure) => faults.push(failure.error().message));
  context.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) faults.push(message.text());
  });
  await context.clock.setSystemTime(START);
  await run();
  expect(faults).toEqual([]);
}

export { appIn, expect };
