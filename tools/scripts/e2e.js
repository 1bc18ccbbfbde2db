import { findBrowser } from '../setup/find-browser.js';
import { bin, node } from '../setup/run.js';
import { setUp } from '../setup/set-up.js';
import { BUILD } from '../setup/steps.js';

await setUp(BUILD);
process.exitCode = await node(
  [bin('@playwright/test', 'playwright'), 'test', ...process.argv.slice(2)],
  { env: await findBrowser() },
);
