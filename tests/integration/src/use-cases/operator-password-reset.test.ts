import { expect, expectFailure, test } from '@outlay/testing/vitest';

test('a reset ends every way in, and its password works at once', async ({
  owner,
  security,
  server,
}) => {
  const { email } = owner.credentials;
  const authentication = server.get('authenticationFor')({ address: '::1', userAgent: '' });
  const apiToken = await security.createApiToken('Script', false);
  for (let guess = 0; guess < 11; guess++)
    await authentication.signIn({ email, password: 'forgotten' }).catch(() => undefined);

  const password = await server.get('passwordReset').reset(email);

  for (const token of [owner.token, apiToken.token])
    expect(await server.get('tokens').authenticate(token)).toBeNull();
  expect((await authentication.signIn({ email, password })).memberId).toBe(owner.id);
});

test('an unknown email is said to be unknown', async ({ server }) => {
  await expectFailure(server.get('passwordReset').reset('nobody@example.com'), 'NOT_FOUND');
});
