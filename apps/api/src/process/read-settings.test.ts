import { expect, test } from 'vitest';
import { readSettings } from './read-settings';

test('with nothing set, Outlay listens on this machine alone and keeps its own database', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: '' })).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    databaseUrl: undefined,
    signUp: 'invite',
  });
});

test('settings become values', () => {
  const environment = {
    OUTLAY_RATE_LIMIT: '0',
    OUTLAY_TRUSTED_PROXIES: '::1, 10.0.0.0/8',
    DATABASE_URL: 'postgresql://outlay@/outlay?host=/run/postgresql',
  };

  expect(readSettings(environment)).toMatchObject({
    rateLimit: 0,
    trustedProxies: ['::1', '10.0.0.0/8'],
    databaseUrl: environment.DATABASE_URL,
  });
});

test.each([
  ['PORT', 'http'],
  ['PORT', '65536'],
  ['OUTLAY_SIGNUP', 'closed'],
  ['OUTLAY_RATE_LIMIT', '-1'],
  ['OUTLAY_DAILY_BACKUPS', '1.5'],
  ['OUTLAY_TRUSTED_PROXIES', '10.0.0.0/33'],
])('%s=%s gets one line that names both', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(
    new RegExp(`^${name} must be .+, not "${value}"\\.$`),
  );
});

test.each(['mysql://me:secret@db/outlay', 'postgres://me:sec/ret@db/outlay'])(
  'a bad DATABASE_URL is not repeated: %s',
  (DATABASE_URL) => {
    expect(() => readSettings({ DATABASE_URL })).toThrow(/^DATABASE_URL must be (?!.*me:sec).*$/);
  },
);
