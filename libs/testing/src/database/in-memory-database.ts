import { AsyncResource } from 'node:async_hooks';
import type { Unsubscribe } from '@outlay/domain';
import type { Database } from '@outlay/prisma';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { migratedPglite } from './migrated-pglite';

/** PostgreSQL itself, compiled to WebAssembly, under the real repositories and migrations. */
export class InMemoryDatabase implements Database {
  isListening = false;
  readonly adapter: Database['adapter'] = {
    provider: 'postgres',
    adapterName: 'pglite',
    connect: async () => new PrismaPGlite(await migratedPglite()).connect(),
  };

  listen(channel: string, listener: (payload: string | null) => void): Unsubscribe {
    const listening = migratedPglite().then(async (pglite) => {
      // PGlite would call it inside the writer's unit of work. A real connection never does.
      const stop = await pglite.listen(channel, AsyncResource.bind(listener));
      this.isListening = true;
      listener(null);
      return stop;
    });
    return () => void listening.then((stop) => stop());
  }
}
