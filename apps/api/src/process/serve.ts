import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { ServerModule } from '@outlay/di-nest';
import type { Settings } from '@outlay/domain';
import { BackupFolder, openDatabaseExclusively, upgrade } from '@outlay/postgres';
import { PinoLog } from '@outlay/system';
import { setFlagsFromString } from 'node:v8';
import { createServer } from '../create-server';
import { prepareToDrain } from './drain';
import { listen } from './listen';
import type { GivenSettings } from './read-settings';

/** What differs between the production build and `npm run dev`. */
export interface Variant {
  readonly modules: readonly ServerModule[];
  mountWebApp(server: NestFastifyApplication): Promise<void>;
}

/** Runs Outlay until it is told to stop. What starts last stops first. */
export async function serve(variant: Variant, given: GivenSettings): Promise<void> {
  // With memory to spare, V8 lets its heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  const toldToStop = new Promise((resolve) => {
    // Not once: npm passes on the Ctrl-C that the terminal has sent already.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const log = new PinoLog(process.stderr);

  const database = await openDatabaseExclusively(given, log);
  try {
    await upgrade(database.url, new BackupFolder(given.dataDir), log);
    const settings: Settings = {
      ...given,
      databaseUrl: database.url,
      isDatabaseEmbedded: !given.databaseUrl,
    };
    const server = await createServer(variant.modules, settings);
    const drain = prepareToDrain(server);
    try {
      await variant.mountWebApp(server);
      const address = await listen(server, settings);
      if (settings.isDatabaseEmbedded) console.log(`Your data is in ${given.dataDir}`);
      console.log(`Outlay is running at ${address}`);
      await toldToStop;
    } finally {
      await drain();
    }
  } finally {
    await database.close();
  }
}
