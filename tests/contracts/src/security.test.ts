import { TOTP } from 'otpauth';
import { PASSWORD } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';

const signIn = (server, fields = {}) =>
  server
    .get('authenticationFor')({ address: '::1', userAgent: 'A phone' })
    .signIn({ email: 'owner@example.com', password: PASSWORD, ...fields });
const works = async (server, token) => (await server.get('tokens').authenticate(token)) !== null;

async function turnOnTwoStep(security, clock) {
  const { secret } = await security.beginTwoStep(PASSWORD);
  const code = () => new TOTP({ secret }).generate({ timestamp: clock.now().getTime() });
  return { code, recoveryCodes: await security.confirmTwoStep(code()) };
}

contract('Security', () => {
  test('changing the password ends the other sessions', async ({ security, server }) => {
    const phone = await signIn(server);
    await expectFailure(
      security.changePassword('wrong', 'a new password'),
      'BAD_USER_INPUT',
      'currentPassword',
    );
    await expectFailure(
      security.changePassword(PASSWORD, 'short'),
      'BAD_USER_INPUT',
      'newPassword',
    );

    await security.changePassword(PASSWORD, 'a new password');

    expect(await works(server, phone.accessToken)).toBe(false);
    expect(await security.sessions()).toMatchObject([{ isCurrent: true }]);
    await expectFailure(signIn(server), 'UNAUTHENTICATED');
    expect(
      await works(server, (await signIn(server, { password: 'a new password' })).accessToken),
    ).toBe(true);
  });

  test('a session can be ended from another', async ({ security, server }) => {
    const phone = await signIn(server);

    await security.endSession(
      (await security.sessions()).find(({ userAgent }) => userAgent === 'A phone').id,
    );

    expect(await works(server, phone.accessToken)).toBe(false);
    expect(await server.get('tokens').refresh(phone.refreshToken)).toBeNull();
  });

  test('two-step sign-in asks for a code, which works once', async ({
    security,
    server,
    clock,
  }) => {
    const { code } = await turnOnTwoStep(security, clock);
    clock.advance({ seconds: 30 });

    await expectFailure(signIn(server), 'SECOND_STEP_REQUIRED', 'code');
    await expectFailure(signIn(server, { code: '000000' }), 'BAD_USER_INPUT', 'code');
    await signIn(server, { code: code() });
    await expectFailure(signIn(server, { code: code() }), 'BAD_USER_INPUT', 'code');
  });

  test('a recovery code works once, and two-step can be turned off', async ({
    security,
    server,
    clock,
  }) => {
    const [code] = (await turnOnTwoStep(security, clock)).recoveryCodes;

    await signIn(server, { code: code.toUpperCase() });
    await expectFailure(signIn(server, { code }), 'BAD_USER_INPUT', 'code');

    await security.disableTwoStep(PASSWORD);
    expect(await works(server, (await signIn(server)).accessToken)).toBe(true);
  });

  test('an API token lasts until it is revoked', async ({ security, server, clock }) => {
    const { token, ...listed } = await security.createApiToken('Backup script', false);
    clock.advance({ days: 400 });
    await server.runJob('forget expired tokens and attempts');
    expect([await works(server, token), await security.apiTokens()]).toEqual([true, [listed]]);

    await security.revokeApiToken(listed.id);

    expect(await works(server, token)).toBe(false);
  });

  test('a read-only token cannot write, and no token can make another or invite', async ({
    security,
    server,
  }) => {
    const codeOf = async (query, { token }) =>
      (await server.graphql(query, token)).errors?.[0].extensions.code;
    const [reader, writer] = [
      await security.createApiToken('r', true),
      await security.createApiToken('w', false),
    ];

    expect(await codeOf('{ accounts { acNumber } }', reader)).toBeUndefined();
    expect(await codeOf('mutation { addSampleData }', reader)).toBe('FORBIDDEN');
    expect(
      await codeOf('mutation { createApiToken(name: "x", isReadOnly: false) { token } }', reader),
    ).toBe('FORBIDDEN');
    expect(await codeOf('mutation { createInvitation(role: OWNER) { token } }', writer)).toBe(
      'FORBIDDEN',
    );
  });
});
