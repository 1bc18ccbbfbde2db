import { readSettings, type GivenSettings } from '@outlay/api/settings';
import type { Log } from '@outlay/domain';
import { openDatabaseShared } from '@outlay/postgres';

export const terminalLog: Log = {
  info: (message) => console.error(message),
  error: (message) => console.error(message),
};

/** Works on the installation that the settings name, whether its server is up or down. */
export async function withDatabase<T>(
  ifMissing: 'create' | 'refuse',
  work: (settings: GivenSettings & { databaseUrl: string }) => Promise<T>,
): Promise<T> {
  const settings = readSettings(process.env);
  // Unlike a signal, an exit takes along the database that this command may start.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
  const database = await openDatabaseShared(settings, terminalLog, ifMissing);
  return work({ ...settings, databaseUrl: database.url }).finally(() => database.close());
}
