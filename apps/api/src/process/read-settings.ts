import { OutlayError, type Settings } from '@outlay/domain';
import envPaths from 'env-paths';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { z } from 'zod';

/** The settings before the embedded database has started, and so before it has an address. */
export type GivenSettings = Omit<Settings, 'databaseUrl'> & { readonly databaseUrl?: string };

function wholeNumber(most: number, error: string) {
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().max(most, error));
}

const Environment = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(65_535, 'a whole number up to 65535').default(3000),
  OUTLAY_DATA_DIR: z.string().default(() => envPaths('outlay', { suffix: '' }).data),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'like postgresql://USER:PASSWORD@HOST:5432/DATABASE')
    .refine(
      // The host may be left out, for a socket that `?host=` names.
      (url) => URL.canParse(url.replace('@/', '@host/')),
      'a URL, with any of / ? # @ in its password percent-encoded',
    )
    .optional(),
  OUTLAY_SIGNUP: z.enum(['invite', 'open'], '"invite" or "open"').default('invite'),
  OUTLAY_RATE_LIMIT: wholeNumber(1e9, 'a number of requests a minute, or 0').default(6000),
  OUTLAY_DAILY_BACKUPS: wholeNumber(1e5, 'how many to keep, or 0 for none').default(7),
  OUTLAY_TRUSTED_PROXIES: z
    .string()
    .transform((list) => list.split(',').map((address) => address.trim()))
    .refine((list) => list.every(isAddressOrRange), 'IP addresses or ranges, with commas between')
    .default(['127.0.0.1', '::1']),
});

function isAddressOrRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  return isIP(address) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

export function readSettings(environment: Record<string, string | undefined>): GivenSettings {
  // An empty variable, as a unit or compose file leaves it, is one that is not set.
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const { data, error } = Environment.safeParse(given);
  if (error) {
    const lines = new Map(error.issues.map(({ path, message }) => [String(path[0]), message]));
    const complaints = [...lines].map(([name, rule]) =>
      // A database's address holds its password, and this line may end up in a log.
      name === 'DATABASE_URL'
        ? `${name} must be ${rule}.`
        : `${name} must be ${rule}, not ${JSON.stringify(given[name])}.`,
    );
    throw new OutlayError('BAD_USER_INPUT', complaints.join('\n'));
  }
  return {
    host: data.HOST,
    port: data.PORT,
    dataDir: resolve(data.OUTLAY_DATA_DIR),
    databaseUrl: data.DATABASE_URL,
    signUp: data.OUTLAY_SIGNUP,
    rateLimit: data.OUTLAY_RATE_LIMIT,
    dailyBackups: data.OUTLAY_DAILY_BACKUPS,
    trustedProxies: data.OUTLAY_TRUSTED_PROXIES,
  };
}
