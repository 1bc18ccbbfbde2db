import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findBinaries } from './binaries';
import { Cluster } from './cluster';

const root = mkdtempSync(join(tmpdir(), 'outlay-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Programs that only say their version. It is far ahead of any that this machine has. */
function installed(version, library = 'pg_trgm.so') {
  const [bin, lib] = ['bin', 'lib'].map((name) => join(root, version, name));
  for (const folder of [bin, lib]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(lib, library), '');
  for (const program of ['initdb', 'postgres']) {
    const script = `#!/bin/sh\necho '${program} (PostgreSQL) ${version}'`;
    writeFileSync(join(bin, program), script, { mode: 0o755 });
  }
  return bin;
}

function clusterOf(major) {
  const cluster = new Cluster(join(root, `cluster-${major}`));
  if (major) mkdirSync(cluster.folder, { recursive: true });
  if (major) writeFileSync(cluster.file('PG_VERSION'), `${major}\n`);
  return cluster;
}

const PATH = [installed('91.1'), installed('92.2'), installed('93.3', 'other.so')].join(delimiter);
const OUTLAY_POSTGRES_BIN = installed('90.0');

test.skipIf(process.platform === 'win32').for([
  ['a new directory gets the named programs', null, { PATH, OUTLAY_POSTGRES_BIN }, '90.0'],
  ['or else the newest that has pg_trgm', null, { PATH }, '92.2'],
  ['a conda environment counts', null, { CONDA_PREFIX: join(root, '91.1') }, '91.1'],
  ['an existing directory gets its own version', 91, { PATH, OUTLAY_POSTGRES_BIN }, '91.1'],
])('%s', ([, major, environment, version]) => {
  expect(findBinaries(clusterOf(major), undefined, environment).version).toBe(version);
});

test('a directory from the npm copy opens, whatever else is installed', () => {
  expect(findBinaries(clusterOf(18), undefined, { PATH }).version).toMatch(/^18\./);
});

test.for([root, installed('14.9')])('a setting that names %s is refused', (folder) => {
  expect(() => findBinaries(clusterOf(null), undefined, { OUTLAY_POSTGRES_BIN: folder })).toThrow(
    'OUTLAY_POSTGRES_BIN must be',
  );
});
