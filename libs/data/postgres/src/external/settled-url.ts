import { OutlayError } from '@outlay/domain';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { codeOf, reasonOf } from '../failures';

/** What psql tries for each `sslmode`, in order. `no-verify` is the driver's own word for `require`. */
const ATTEMPTS = new Map([
  ['disable', ['disable']],
  ['allow', ['disable', 'require']],
  ['prefer', ['require', 'disable']],
  ['require', ['require']],
  ['no-verify', ['require']],
  ['verify-ca', ['verify-ca']],
  ['verify-full', ['verify-full']],
]);

/**
 * Rewrites an operator's address so that the driver does what psql would. The driver cannot fall
 * back from one kind of connection to the other, so that choice is made here, once.
 */
export async function settledUrl(url: string, environment = process.env): Promise<string> {
  const [address = '', ...query] = url.split('?');
  const parameters = new URLSearchParams(query.join('?'));
  refuseOtherSchema(parameters.get('schema'));
  // `ssl` is the driver's own parameter, and psql has no such thing.
  if (parameters.has('ssl') && !parameters.has('sslmode')) return url;

  const [first = url, second] = attempts(parameters, environment).map(
    (each) => `${address}?${each}`,
  );
  return second && (await isTurnedAway(first)) && !(await isTurnedAway(second)) ? second : first;
}

function refuseOtherSchema(schema: string | null): void {
  if (schema === null || schema === 'public') return;
  throw new OutlayError(
    'BAD_USER_INPUT',
    `The database's address has schema=${schema}, but Outlay keeps its tables in the schema public. Remove that parameter, and give Outlay a database of its own.`,
  );
}

function attempts(
  given: URLSearchParams,
  { PGSSLMODE, PGSSLROOTCERT }: NodeJS.ProcessEnv,
): string[] {
  const usual = [join(homedir(), '.postgresql/root.crt')].find(existsSync);
  const root = given.get('sslrootcert') ?? PGSSLROOTCERT ?? usual;
  const file = root === 'system' ? undefined : root;
  // Files that are named without a mode have always had the certificate checked in full.
  const namesFiles = ['sslrootcert', 'sslcert', 'sslkey'].some((name) => given.has(name));
  const asked = given.get('sslmode') ?? PGSSLMODE ?? (namesFiles ? 'verify-full' : 'prefer');
  const modes = ATTEMPTS.get(
    root === 'system' || (asked === 'verify-ca' && !file) ? 'verify-full' : asked,
  );
  if (!modes) {
    throw new OutlayError(
      'BAD_USER_INPUT',
      `sslmode must be disable, allow, prefer, require, verify-ca or verify-full, not "${asked}".`,
    );
  }
  if (file && asked !== 'disable' && !existsSync(file)) {
    throw new OutlayError('BAD_USER_INPUT', `sslrootcert names ${file}, which does not exist.`);
  }
  return modes.map((mode) => {
    const parameters = new URLSearchParams(given);
    parameters.set('uselibpqcompat', 'true');
    parameters.set('sslmode', mode);
    parameters.delete('sslrootcert');
    if (file && mode !== 'disable' && asked !== 'no-verify') parameters.set('sslrootcert', file);
    return parameters.toString();
  });
}

/** Whether the server is there, and will not have this kind of connection. */
async function isTurnedAway(url: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    return false;
  } catch (error) {
    return codeOf(error) === '28000' || /SSL|TLS|certificate/.test(reasonOf(error));
  } finally {
    await client.end();
  }
}
