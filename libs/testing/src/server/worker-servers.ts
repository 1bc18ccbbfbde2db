import type { OpenDatabase } from '@outlay/postgres';
import { startScratchPostgres } from '../database/scratch-postgres';
import { TestServer, type Mount, type Wiring } from './test-server';

export type DatabaseKind = 'in memory' | 'on PostgreSQL';

/** One test worker's servers. Each is started when a test first asks for it, and then kept. */
export class WorkerServers {
  private readonly usual = new Map<DatabaseKind, Promise<TestServer>>();
  private postgres: Promise<OpenDatabase> | undefined;

  constructor(private readonly mount?: Mount) {}

  /** Lends a test an empty server: the usual one, or its own if it asks for other wiring. */
  async lend(
    wiring: Wiring,
    database: DatabaseKind,
    use: (server: TestServer) => Promise<void>,
  ): Promise<void> {
    const isUsual = Object.keys(wiring).length === 0;
    const starting =
      (isUsual ? this.usual.get(database) : undefined) ?? this.start(wiring, database);
    if (isUsual) this.usual.set(database, starting);
    const server = await starting;
    await server.reset();
    await use(server);
    if (!isUsual) await server.stop();
  }

  async stop(): Promise<void> {
    for (const server of this.usual.values()) await (await server).stop();
    await (await this.postgres)?.close();
  }

  private async start(wiring: Wiring, database: DatabaseKind): Promise<TestServer> {
    if (database === 'in memory') return TestServer.start(wiring, this.mount);
    const { url: databaseUrl } = await (this.postgres ??= startScratchPostgres());
    return TestServer.start(
      { ...wiring, settings: { databaseUrl, ...wiring.settings } },
      this.mount,
    );
  }
}
