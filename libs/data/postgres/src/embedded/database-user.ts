import { spawnSync } from 'node:child_process';
import { lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface DatabaseUser {
  readonly uid: number;
  readonly gid: number;
}

const NOBODY = 65534;

/** PostgreSQL refuses to run as root, so root runs it as someone else. Others run it themselves. */
export function databaseUser(clusterFolder: string): DatabaseUser | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(clusterFolder, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  return { uid: idOfPostgres('-u'), gid: idOfPostgres('-g') };
}

function idOfPostgres(flag: string): number {
  const { status, stdout } = spawnSync('id', [flag, 'postgres'], { encoding: 'utf8' });
  return status === 0 ? Number(stdout) : NOBODY;
}

/** Makes the database's user the owner of a folder that root has made or copied. */
export function handOver(folder: string, user: DatabaseUser | undefined): void {
  if (!user || statSync(folder).uid === user.uid) return;
  for (const name of [...readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.']) {
    lchownSync(join(folder, name), user.uid, user.gid);
  }
}
