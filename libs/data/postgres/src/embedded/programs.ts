import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { findBinaries, type Binaries } from './binaries';
import type { Cluster } from './cluster';
import { databaseUser, handOver, type DatabaseUser } from './database-user';

type Program = 'initdb' | 'postgres';

/** Runs PostgreSQL's programs on a cluster, as the database's user. */
export class Programs {
  private readonly user: DatabaseUser | undefined;
  private readonly binaries: Binaries;

  constructor(cluster: Cluster) {
    this.user = databaseUser(cluster.folder);
    this.binaries = findBinaries(this.user);
  }

  get majorVersion(): string {
    return this.binaries.majorVersion;
  }

  start(program: Program, cluster: Cluster, flags: string[], stdio: StdioOptions): ChildProcess {
    handOver(cluster.folder, this.user);
    // The user may be barred from a folder on the way, such as root's home. Started inside the
    // cluster, it needs no way there, and no permission has to be loosened.
    const data = this.user && process.platform === 'linux' ? '/proc/self/cwd' : cluster.folder;
    return spawn(join(this.binaries.folder, program), flags, {
      ...this.user,
      cwd: cluster.folder,
      env: { PATH: process.env.PATH, PGDATA: data, LC_ALL: 'C', NODE_ENV: 'production' },
      stdio,
      // Ctrl-C must reach Outlay alone, which finishes its requests before it stops the database.
      detached: true,
      windowsHide: true,
    });
  }

  async run(program: Program, cluster: Cluster, flags: string[], input = ''): Promise<void> {
    const child = this.start(program, cluster, flags, [
      input ? 'pipe' : 'ignore',
      'ignore',
      'pipe',
    ]);
    child.stdin?.end(input);
    const [errors] = await Promise.all([child.stderr && text(child.stderr), once(child, 'exit')]);
    if (child.exitCode !== 0) {
      throw new Error(`The database could not be created: ${errors?.trim().split('\n')[0] ?? ''}`);
    }
  }
}
