import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readJson } from './files.js';
import { quietly } from './run.js';

export function isInstalled() {
  // npm's own record, written when an install has finished.
  const installed = readJson('node_modules/.package-lock.json')?.packages ?? {};
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

export function install() {
  return quietly([
    npm(),
    'ci',
    // No package needs its install script here, and some of those scripts download things.
    '--ignore-scripts',
    '--include=dev',
    '--include=optional',
    // Flags of the npm command that started us would otherwise carry over.
    '--global=false',
    '--dry-run=false',
  ]);
}

function npm() {
  const found = [
    process.env.npm_execpath,
    join(dirname(process.execPath), '../lib/node_modules/npm/bin/npm-cli.js'),
    join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js'),
  ].find((path) => path?.endsWith('npm-cli.js') && existsSync(path));
  if (!found) throw new Error('npm was not found. Run "npm ci" yourself, then try again.');
  return found;
}
