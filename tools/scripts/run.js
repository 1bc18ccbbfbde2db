import { findBrowser } from '../setup/find-browser.js';
import { node, typescript } from '../setup/run.js';
import { setUp } from '../setup/set-up.js';
import { BUILD, GENERATE } from '../setup/steps.js';

// Runs a TypeScript tool after set-up. With --built, it has the built product and a browser too.
const args = process.argv.slice(2);
const needsProduct = args[0] === '--built';
const [tool, ...rest] = args.slice(needsProduct ? 1 : 0);

await setUp(needsProduct ? BUILD : GENERATE);
process.exitCode = await node([...typescript(tool), ...rest], {
  env: needsProduct ? await findBrowser() : {},
});
