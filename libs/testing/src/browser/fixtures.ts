import { value } from '@outlay/di';
import { test as base } from 'vitest';
import { ManualChanges } from '@outlay/fakes';
import { ScriptedHttp } from './scripted-http';
import { TestBrowser, type BrowserWiring } from './test-browser';

interface Fixtures {
  /** Set with `test.override`, in a `describe`. One test calls `browser.swap`. */
  wiring: BrowserWiring;
  browser: TestBrowser;
  http: ScriptedHttp;
  changes: ManualChanges;
}

/** Any other binding is `browser.get(key)`. */
export const test = base.extend<Fixtures>({
  wiring: {},
  browser: async ({ wiring }, use) => {
    const browser = new TestBrowser(wiring);
    await use(browser);
    await browser.close();
  },
  // These two are bound and not fetched, which leaves the test free to rewire the rest.
  http: ({ browser }, use) => {
    const http = new ScriptedHttp();
    browser.bind(value('scriptedHttp', http));
    return use(http);
  },
  changes: ({ browser }, use) => {
    const changes = new ManualChanges();
    browser.bind(value('changes', changes));
    return use(changes);
  },
});
