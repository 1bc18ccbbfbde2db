import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

function readJson(file) {
  const path = join(ROOT, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

/** The script behind a package's command. */
export function bin(name, command = name) {
  const { bin } = readJson(`node_modules/${name}/package.json`);
  return join(ROOT, 'node_modules', name, bin[command] ?? bin);
}

/** Runs Node in the workspace. If that fails, this process ends with the same code. */
export function node(args, stdout = 'inherit') {
  const stdio = ['inherit', stdout, 'inherit'];
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio });
  if (status !== 0) process.exit(status ?? 130);
}

/** Builds the product, or takes it from Nx's cache. Stdout is left to the command that follows. */
export function build() {
  install();
  node([bin('nx'), 'run-many', '-t', 'build', '-p', 'cli', 'web'], process.stderr);
}

/** Runs `npm ci`, unless what is installed is what the lockfile names. */
export function install() {
  // npm's own record, written when an install has finished.
  const { packages: installed = {} } = readJson('node_modules/.package-lock.json');
  const isCurrent = Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (isCurrent) return;

  const npm = [
    process.env.npm_execpath,
    join(dirname(process.execPath), '../lib/node_modules/npm/bin/npm-cli.js'),
    join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js'),
  ].find((path) => path?.endsWith('npm-cli.js') && existsSync(path));
  if (!npm) throw new Error('npm was not found. Run "npm ci" yourself, then try again.');

  console.error('Installing packages');
  // No package needs its install script here, and some of those scripts download things.
  const flags = ['--ignore-scripts', '--include=dev', '--include=optional', '--loglevel=error'];
  // Flags of the npm command that started us would otherwise carry over.
  node([npm, 'ci', ...flags, '--global=false', '--dry-run=false'], process.stderr);
}
