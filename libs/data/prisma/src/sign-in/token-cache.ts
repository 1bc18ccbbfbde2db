import type { Settings, Unsubscribe } from '@outlay/domain';
import type { Connection } from '../database/connection';
import { ACCESS_CHANNEL, type Database } from '../database/database';
import { membersByToken, type Holder } from './members-by-token';

/**
 * Spares a request the round trip for its token. Any change to who may do what empties it, and it is
 * off while such news could be missed. It is also off on a database that several processes may share,
 * where the news could come a moment after a request, or be lost with a silent connection.
 */
export class TokenCache {
  static readonly inject = ['connection', 'database', 'settings'] as const;
  private readonly loader;
  private holders = new Map<string, Holder>();
  private stopListening: Unsubscribe | undefined;

  constructor(
    connection: Connection,
    private readonly database: Database,
    private readonly settings: Settings,
  ) {
    this.loader = membersByToken(connection);
  }

  async holderOf(hash: string): Promise<Holder | undefined> {
    if (this.settings.isDatabaseEmbedded === false) return this.loader.load(hash);
    this.stopListening ??= this.database.listen(ACCESS_CHANNEL, () => (this.holders = new Map()));
    if (!this.database.isListening) return this.loader.load(hash);

    // If news comes during the read, its answer goes into a map that is no longer used.
    const { holders } = this;
    const holder = holders.get(hash) ?? (await this.loader.load(hash));
    if (holder) holders.set(hash, holder);
    return holder;
  }

  onApplicationShutdown(): void {
    this.stopListening?.();
  }
}

declare module '@outlay/di' {
  interface Ports {
    tokenCache: TokenCache;
  }
}
