import type { Settings, Unsubscribe } from '@outlay/domain';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { ACCESS_CHANNEL, type Database } from './database';
import { hangUp, ListeningConnection } from './listening-connection';
import { nameOf } from './prepared';

/** PgBouncer carries these from one of a client's transactions to the next. */
const FORMATS = `SET DateStyle = 'ISO, YMD'; SET TimeZone = 'UTC'; SET standard_conforming_strings = on`;
/** It does not carry these, so behind a pooler the start checks that they are the defaults. */
const BEHAVIOUR = `
  SET search_path = public; SET default_transaction_isolation = 'read committed';
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;
/** So that nothing holds a connection for good. Behind a pooler they are the host's to set. */
const LIMITS = `SET lock_timeout = '20s'; SET statement_timeout = '5min'`;

export class PostgresDatabase implements Database {
  static readonly inject = ['settings'] as const;
  readonly adapter: PrismaPg;
  private readonly pool: pg.Pool;
  private readonly listening: ListeningConnection;
  private readonly clients = new Set<pg.Client>();
  private suspects: pg.Client[] = [];
  private server: string | undefined;

  constructor(private readonly settings: Settings) {
    const { databaseUrl, pooledDatabaseUrl } = settings;
    const setUp = pooledDatabaseUrl ? [FORMATS] : [FORMATS, BEHAVIOUR, LIMITS];
    // A connection hears its own news before its commit returns, so this process is never behind.
    if (settings.isDatabaseEmbedded !== false) setUp.push(`LISTEN ${ACCESS_CHANNEL}`);
    const config = {
      connectionString: databaseUrl,
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
    };
    // With `pipeline`, statements that a transaction sends together share one round trip.
    this.pool = new pg.Pool({
      ...config,
      connectionString: pooledDatabaseUrl ?? databaseUrl,
      pipeline: true,
      max: 10,
      idleTimeoutMillis: 300_000,
      // A connection that reached a standby must not stay with it for good.
      maxLifetimeSeconds: 300,
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it.
      onConnect: (client) => client.query(setUp.join('; ')),
    });
    // The pool drops a connection that breaks while idle, and the next query opens another.
    this.pool.on('error', () => undefined);
    this.pool.on('connect', (client) => {
      client.on('error', () => undefined);
      client.on('notification', (notification) => this.listening.deliver(notification));
      this.clients.add(client);
    });
    this.pool.on('remove', (client) => this.clients.delete(client));
    this.adapter = new PrismaPg(this.pool, {
      // Behind a pooler, the next transaction may be on a connection that has not seen the name.
      statementNameGenerator: ({ sql }) => (pooledDatabaseUrl ? '' : nameOf(sql)),
    });
    this.listening = new ListeningConnection(config, {
      fellSilent: () => (this.suspects = [...this.clients]),
      connected: (server) => this.follow(server),
    });
  }

  get isListening(): boolean {
    return this.listening.isReady;
  }

  /** Only an external database can fail over, and it must be noticed with no screen open too. */
  onApplicationBootstrap(): void {
    if (this.settings.isDatabaseEmbedded === false) this.listening.start();
  }

  onApplicationShutdown(): Promise<void> {
    this.listening.stop();
    return this.pool.end();
  }

  listen(channel: string, listener: (payload: string | null) => void): Unsubscribe {
    return this.listening.listen(channel, listener);
  }

  /** Connections to a server that vanished would wait for many minutes, and fill the pool. */
  private follow(server: string): void {
    if (server !== this.server) this.suspects.forEach(hangUp);
    this.suspects = [];
    this.server = server;
  }
}
