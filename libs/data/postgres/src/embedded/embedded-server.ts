import { OutlayError, type Log } from '@outlay/domain';
import { chmodSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import type { Cluster } from './cluster';
import { createCluster } from './create-cluster';
import { freePort } from './free-port';
import { cleanUpAfterCrash } from './postmaster';
import { Programs } from './programs';
import { ServerProcess } from './server-process';

const RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;
const TRIES_AT_START = 600;

/** What PostgreSQL says while the last of a killed server's processes are still ending. */
const TRANSIENT_ERROR = /still in use|already exists/;

/** A real PostgreSQL in the data directory, started again whenever it dies. */
export class EmbeddedServer {
  private current: ServerProcess | undefined;
  private supervision: Promise<void> | undefined;
  private readonly stopping = new AbortController();

  private constructor(
    private readonly cluster: Cluster,
    private readonly programs: Programs,
    private readonly port: number,
    private readonly log: Log,
  ) {}

  static async start(cluster: Cluster, log: Log): Promise<EmbeddedServer> {
    const programs = new Programs(cluster);
    if (!cluster.exists) await createCluster(cluster, programs);
    // A copy of the folder may have lost the mode that PostgreSQL insists on.
    chmodSync(cluster.folder, 0o700);
    const server = new EmbeddedServer(cluster, programs, await freePort(), log);
    await server.launch();
    server.supervision = server.supervise();
    return server;
  }

  get url(): string {
    return this.cluster.url(this.port);
  }

  get description(): string {
    const { version, source } = this.programs.binaries;
    return `PostgreSQL ${version}, from ${source}`;
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.current?.stop();
    await this.supervision;
  }

  private async launch(triesLeft = TRIES_AT_START): Promise<void> {
    await cleanUpAfterCrash(this.cluster);
    if (this.isStopping()) return;
    this.current = new ServerProcess(this.cluster, this.programs, this.port);
    if (await this.current.becomesReady()) return;

    const complaint = this.current.lastError;
    if (triesLeft === 0 || !TRANSIENT_ERROR.test(complaint)) {
      throw new OutlayError(
        'UNAVAILABLE',
        `The database did not start: ${complaint}. See ${this.cluster.logFile}.`,
      );
    }
    await pause(RETRY_MS);
    return this.launch(triesLeft - 1);
  }

  private async supervise(): Promise<void> {
    for (let delay = RETRY_MS; ;) {
      await this.current?.ended;
      await pause(delay, undefined, { signal: this.stopping.signal }).catch(() => undefined);
      if (this.isStopping()) return;
      try {
        await this.launch();
        this.log.info('The database had stopped, and was started again.');
        delay = RETRY_MS;
      } catch (error) {
        this.log.error('The database is down. Outlay keeps trying to start it.', error);
        delay = Math.min(delay * 2, LONGEST_RETRY_MS);
      }
    }
  }

  private isStopping(): boolean {
    return this.stopping.signal.aborted;
  }
}
