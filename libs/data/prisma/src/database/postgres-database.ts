import type { Settings, Unsubscribe } from '@outlay/domain';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import type { Database } from './database';
import { nameOf } from './prepared';

const RECONNECT_MS = 500;

export class PostgresDatabase implements Database {
  static readonly inject = ['settings'] as const;
  readonly adapter: PrismaPg;
  private readonly config: pg.ClientConfig;
  private readonly pool: pg.Pool;

  constructor({ databaseUrl }: Settings) {
    this.config = {
      connectionString: databaseUrl,
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
    };
    // With `pipeline`, statements that a transaction sends together share one round trip.
    this.pool = new pg.Pool({
      ...this.config,
      pipeline: true,
      max: 10,
      idleTimeoutMillis: 300_000,
    });
    // The pool drops a connection that breaks while idle, and the next query opens another.
    this.pool.on('error', () => undefined);
    this.adapter = new PrismaPg(this.pool, { statementNameGenerator: ({ sql }) => nameOf(sql) });
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.end();
  }

  /** Listening needs a connection of its own, and a new one whenever that is lost. */
  listen(channel: string, listener: (payload: string | null) => void): Unsubscribe {
    let client: pg.Client;
    let retry: NodeJS.Timeout | undefined;
    let isStopped = false;

    const connect = () => {
      const own = (client = new pg.Client(this.config));
      const hangUp = () => void own.end();
      own.on('error', hangUp);
      own.on('notification', ({ payload }) => listener(payload ?? null));
      own.once('end', () => {
        if (!isStopped) retry = setTimeout(connect, RECONNECT_MS);
      });
      own
        .connect()
        .then(() => own.query(`LISTEN ${pg.escapeIdentifier(channel)}`))
        .then(() => listener(null), hangUp);
    };

    connect();
    return () => {
      isStopped = true;
      clearTimeout(retry);
      void client.end();
    };
  }
}
