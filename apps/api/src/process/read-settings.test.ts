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

test.each([
  [{ OUTLAY_PASSWORDS: 'off' }, 'nobody could sign in'],
  [{ OUTLAY_OIDC_ISSUER: 'https://id.example' }, 'needs OUTLAY_OIDC_CLIENT_ID'],
  [{ OUTLAY_OIDC_ISSUER: 'http://id.example', OUTLAY_OIDC_CLIENT_ID: 'outlay' }, 'https://'],
  [{ OUTLAY_DIRECT_DATABASE_URL: 'postgres://db/outlay' }, 'needs DATABASE_URL'],
  [{ OUTLAY_FEED_HOSTS: 'http://bridge.lan' }, 'OUTLAY_FEED_HOSTS must be'],
  [{ OUTLAY_SECRET_KEY: 'hunter2' }, /^OUTLAY_SECRET_KEY must be at least 32 random characters\.$/],
])('%j is refused', (environment, complaint) => {
  expect(() => readSettings(environment)).toThrow(complaint);
});
