import { PASSWORD } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/vitest';

test('an access token lasts 15 minutes, and the refresh token buys another', async ({
  owner,
  server,
  clock,
}) => {
  const tokens = server.get('tokens');
  clock.advance({ minutes: 15 });
  expect(await tokens.authenticate(owner.token)).toBeNull();

  const next = await tokens.refresh(owner.session.refreshToken);

  expect(await tokens.authenticate(next.accessToken)).toMatchObject({ id: owner.id });
  expect(next.refreshToken).not.toBe(owner.session.refreshToken);
});

test('neither token does the other’s job', async ({ owner, server }) => {
  expect(await server.get('tokens').authenticate(owner.session.refreshToken)).toBeNull();
  expect(await server.get('tokens').refresh(owner.token)).toBeNull();
});

test('two tabs that refresh together both stay signed in', async ({ owner, server, clock }) => {
  const tokens = server.get('tokens');
  const first = await tokens.refresh(owner.session.refreshToken);
  clock.advance({ seconds: 30 });

  const second = await tokens.refresh(owner.session.refreshToken);

  for (const { accessToken } of [first, second])
    expect(await tokens.authenticate(accessToken)).not.toBeNull();
});

test('a refresh token used again after its grace period ends the session', async ({
  owner,
  server,
  clock,
}) => {
  const tokens = server.get('tokens');
  const rightful = await tokens.refresh(owner.session.refreshToken);
  clock.advance({ seconds: 31 });

  expect(await tokens.refresh(owner.session.refreshToken)).toBeNull();

  expect(await tokens.authenticate(rightful.accessToken)).toBeNull();
  expect(await tokens.refresh(rightful.refreshToken)).toBeNull();
});

test('a session that is not used for 30 days ends, and is forgotten', async ({
  owner,
  server,
  clock,
}) => {
  clock.advance({ days: 30 });

  expect(await server.get('tokens').refresh(owner.session.refreshToken)).toBeNull();
  await server.runJob('forget expired tokens and attempts');
  expect(await server.get('sessionRepository').of(owner.id)).toEqual([]);
});

test('only hashes are stored', async ({ owner, members, security, server }) => {
  const secrets = [
    PASSWORD,
    owner.token,
    owner.session.refreshToken,
    (await members.invite('VIEWER')).token,
    (await security.createApiToken('Script', true)).token,
  ];

  const stored = await server.dump();

  expect(stored).toContain('$argon2id$');
  expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
});
