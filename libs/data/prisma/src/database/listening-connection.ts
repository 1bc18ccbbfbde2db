import type { Unsubscribe } from '@outlay/domain';
import pg from 'pg';

const RECONNECT_MS = 500;
/** A connection is asked this often, and has this long to answer. */
const HEARTBEAT_MS = 10_000;

type Listener = (payload: string | null) => void;

/** One connection that is kept open for `LISTEN`, and replaced when it breaks or falls silent. */
export class ListeningConnection {
  isReady = false;
  private readonly listeners = new Map<Listener, string>();
  private client: pg.Client | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(
    private readonly config: pg.ClientConfig,
    /** `server` differs once another server has taken over the address. */
    private readonly watcher: { connected(server: string): void; fellSilent(): void },
  ) {}

  start(): void {
    if (!this.client) this.connect();
  }

  listen(channel: string, listener: Listener): Unsubscribe {
    this.listeners.set(listener, channel);
    const { client } = this;
    if (client && this.isReady) subscribe(client, channel, listener).catch(() => hangUp(client));
    this.start();
    return () => this.listeners.delete(listener);
  }

  deliver({ channel, payload }: pg.Notification): void {
    for (const [listener, own] of this.listeners) if (own === channel) listener(payload ?? null);
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    if (this.client) hangUp(this.client);
  }

  private connect(): void {
    if (this.isStopped) return;
    const client = (this.client = new pg.Client(this.config));
    client.on('error', () => hangUp(client));
    client.on('notification', (notification) => this.deliver(notification));
    client.once('end', () => {
      this.isReady = false;
      clearTimeout(this.timer);
      if (!this.isStopped) this.timer = setTimeout(() => this.connect(), RECONNECT_MS);
    });
    this.expectAnswer(client, this.open(client));
  }

  private async open(client: pg.Client): Promise<void> {
    await client.connect();
    const { rows } = await client.query<{ server: string }>(
      'SELECT extract(epoch FROM pg_postmaster_start_time())::text AS server',
    );
    this.watcher.connected(rows[0]?.server ?? '');
    for (const [listener, channel] of this.listeners) await subscribe(client, channel, listener);
    this.isReady = true;
  }

  /** A firewall or a failover can drop a connection without a word. Only asking finds that out. */
  private expectAnswer(client: pg.Client, answer: Promise<unknown>): void {
    const deadline = setTimeout(() => {
      this.watcher.fellSilent();
      hangUp(client);
    }, HEARTBEAT_MS);
    const askAgain = () => this.expectAnswer(client, client.query('SELECT 1'));
    answer
      .finally(() => clearTimeout(deadline))
      .then(
        () => (this.timer = setTimeout(askAgain, HEARTBEAT_MS).unref()),
        () => hangUp(client),
      );
  }
}

async function subscribe(client: pg.Client, channel: string, listener: Listener): Promise<void> {
  await client.query(`LISTEN ${pg.escapeIdentifier(channel)}`);
  listener(null);
}

/** Not `end`, which waits for a server that may be gone. */
export function hangUp(client: pg.Client): void {
  client.connection.stream.destroy();
}
