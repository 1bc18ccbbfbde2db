import type { Unsubscribe } from '@outlay/domain';
import type { SqlDriverAdapterFactory } from '@prisma/client/runtime/client';

/** Triggers notify it when a token, a session, a member or a household changes. */
export const ACCESS_CHANNEL = 'outlay_access';

/** A PostgreSQL with the migrations applied. This is the seam at which tests swap it. */
export interface Database {
  readonly adapter: SqlDriverAdapterFactory;
  /** True while no notification can be missed. */
  readonly isListening?: boolean;
  /** Calls back with each notification, and with null when some may have been missed. */
  listen(channel: string, listener: (payload: string | null) => void): Unsubscribe;
}

declare module '@outlay/di' {
  interface Ports {
    database: Database;
  }
}
