import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../setup/files.js';
import { findBrowser } from '../setup/find-browser.js';
import { bin, node, ROOT } from '../setup/run.js';
import { setUp } from '../setup/set-up.js';
import { BUILD } from '../setup/steps.js';

const REPORT = join(ROOT, '.cache/test-report.json');

await setUp(BUILD);
const env = { ...(await findBrowser()), PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT };
const total = { passed: 0, failed: 0 };

async function stage(title, args, count) {
  console.log(`\n${title}`);
  rmSync(REPORT, { force: true });
  const code = await node(args, { env });
  const report = readJson(REPORT);
  const [passed, failed] = report ? count(report) : [0, 0];
  total.passed += passed;
  // A failed check, or a test file that does not load, has no test of its own to blame.
  total.failed += code === 0 ? failed : Math.max(failed, 1);
}

await stage('Checking', ['tools/scripts/check.js']);
await stage(
  'Testing with Vitest',
  [bin('vitest'), 'run', '--reporter=default', '--reporter=json', `--outputFile=${REPORT}`],
  (report) => [report.numPassedTests, report.numFailedTests],
);
await stage(
  'Testing with Playwright',
  [bin('@playwright/test', 'playwright'), 'test', '--reporter=list,json'],
  ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
);

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;
