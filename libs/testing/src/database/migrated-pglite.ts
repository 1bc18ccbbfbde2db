import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { migrate, packageRoot, readMigrations } from '@outlay/postgres';

const extensions = { pg_trgm };
let shared: Promise<PGlite> | undefined;

/** One for each process: booting takes seconds, and emptying it takes milliseconds. */
export function migratedPglite(): Promise<PGlite> {
  return (shared ??= boot());
}

/** The first boot for a set of migrations leaves an image, from which later ones start. */
async function boot(): Promise<PGlite> {
  const lockfile = await readFile(join(packageRoot(), 'package-lock.json'));
  const version = createHash('sha256')
    .update(JSON.stringify(readMigrations()))
    .update(lockfile)
    .digest('hex');
  const path = join(packageRoot(), '.cache', 'pglite', `${version.slice(0, 16)}.tar`);
  const image = await readFile(path).catch(() => null);
  if (image) return PGlite.create({ extensions, loadDataDir: new Blob([image]) });

  const pglite = await PGlite.create({ extensions });
  await migrate(pglite);
  await mkdir(dirname(path), { recursive: true });
  const partial = `${path}.${process.pid}`;
  await writeFile(partial, new Uint8Array(await (await pglite.dumpDataDir('none')).arrayBuffer()));
  await rename(partial, path);
  return pglite;
}
