import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** Where packages put each major version: Debian's, the PostgreSQL project's RPMs, Homebrew's. */
const VERSIONED = {
  '/usr/lib/postgresql': /^\d+$/,
  '/usr': /^pgsql-\d+$/,
  '/opt/homebrew/opt': /^postgresql(@\d+)?$/,
  '/usr/local/opt': /^postgresql(@\d+)?$/,
  '/home/linuxbrew/.linuxbrew/opt': /^postgresql(@\d+)?$/,
};

/** The folders on this machine that hold a PostgreSQL with the extension that Outlay needs. */
export function installedFolders({ CONDA_PREFIX, PATH = '' }: NodeJS.ProcessEnv): string[] {
  const packaged = Object.entries(VERSIONED).flatMap(([parent, pattern]) =>
    namesIn(parent).flatMap((name) => (pattern.test(name) ? join(parent, name, 'bin') : [])),
  );
  const conda = CONDA_PREFIX ? [join(CONDA_PREFIX, 'bin'), join(CONDA_PREFIX, 'Library/bin')] : [];
  const folders = [...conda, ...PATH.split(delimiter).filter(isAbsolute), ...packaged];
  return [...new Set(folders)].filter(hasTrigrams);
}

/** Some systems package `pg_trgm` apart from the server. */
function hasTrigrams(folder: string): boolean {
  const server = ['postgres', 'postgres.exe'].map((name) => join(folder, name)).find(existsSync);
  if (!server) return false;
  const libraries = ['lib', 'lib64'].map((name) => join(realpathSync(server), '../..', name));
  const nested = libraries.flatMap((parent) =>
    namesIn(parent).flatMap((name) => (/^(postgresql|pgsql)/.test(name) ? join(parent, name) : [])),
  );
  return [...libraries, ...nested].flatMap(namesIn).some((name) => name.startsWith('pg_trgm.'));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
