import '../../bin/require-node.js';
import '../../bin/end-with-npm.js';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { fingerprint, readJson } from './files.js';
import { install, isInstalled } from './install.js';
import { withProgress } from './progress.js';
import { ROOT } from './run.js';

const RECORD = '.cache/set-up.json';

/** Installs the packages and takes the steps, skipping whatever is up to date. */
export async function setUp(steps) {
  const before = process.cwd();
  process.chdir(ROOT);
  if (!isInstalled()) await withProgress('Installing packages', install);

  mkdirSync('.cache', { recursive: true });
  for (const { title, inputs, output, run } of steps) {
    const current = fingerprint(['package-lock.json', ...inputs], output);
    if (existsSync(output) && readJson(RECORD)?.[title] === current) continue;
    // Forgotten first, so that a step cut short is never taken for done.
    record(title, undefined);
    await withProgress(title, run);
    record(title, current);
  }
  process.chdir(before);
}

function record(title, inputs) {
  writeFileSync(RECORD, JSON.stringify({ ...readJson(RECORD), [title]: inputs }));
}
