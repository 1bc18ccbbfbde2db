import { findBrowser } from './find-browser.js';
import { build } from './run.js';

// An editor's extension runs Playwright as `test-server`.
const WATCHING = /^(--headed|--debug|--ui|test-server)/;

/** Playwright's global set-up. Its workers inherit the environment that this leaves. */
export default async function beforeEndToEnd() {
  // `nx e2e e2e` has built the product already.
  if (process.env.NX_TASK_TARGET_TARGET === undefined) build();
  const mayBeWatched = process.env.PWDEBUG || process.argv.some((word) => WATCHING.test(word));
  Object.assign(process.env, await findBrowser({ isHeadless: !mayBeWatched }));
}
