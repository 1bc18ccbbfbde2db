import { randomBytes } from 'node:crypto';
import { chown, mkdir, rm, stat, writeFile } from 'node:fs/promises';
import { publish } from '../durable-files';
import { majorOf } from './binaries';
import { Cluster, PASSWORD_FILE, ROLE } from './cluster';
import type { Programs } from './programs';

const BUILT_IN_LOCALE = ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

/** Builds the cluster under a temporary name, so that a crash never leaves half of one. */
export async function createCluster(cluster: Cluster, programs: Programs): Promise<void> {
  const draft = new Cluster(`${cluster.folder}.new`);
  const initdb = async (characterClasses: string) => {
    await rm(draft.folder, { recursive: true, force: true, maxRetries: 5 });
    await mkdir(draft.folder, { mode: 0o700 });
    await programs.run('initdb', draft, [
      `--username=${ROLE}`,
      '--auth=reject',
      '--encoding=UTF8',
      '--data-checksums',
      // PostgreSQL's own collation, which no upgrade of the system can reorder under an index.
      '--locale=C',
      ...(majorOf(programs.binaries) >= 17 ? BUILT_IN_LOCALE : []),
      `--lc-ctype=${characterClasses}`,
    ]);
  };
  // The search index takes its idea of a letter from the system, and plain C knows only A to Z.
  await initdb('C.UTF-8').catch(() => initdb('C'));

  const password = randomBytes(24).toString('hex');
  await programs.run(
    'postgres',
    draft,
    ['--single', '-c', 'exit_on_error=on', 'postgres'],
    `ALTER ROLE ${ROLE} PASSWORD '${password}'\nCREATE DATABASE ${ROLE}\n`,
  );
  await write(draft, PASSWORD_FILE, password);
  await write(draft, 'pg_hba.conf', `host all ${ROLE} 127.0.0.1/32 scram-sha-256`);
  await publish(draft.folder, cluster.folder);
}

async function write(cluster: Cluster, name: string, line: string): Promise<void> {
  const { uid, gid } = await stat(cluster.folder);
  await writeFile(cluster.file(name), `${line}\n`, { mode: 0o600, flush: true });
  await chown(cluster.file(name), uid, gid);
}
