import { aSignUp, PASSWORD } from '@outlay/fakes';
import { openClient, VISITOR } from '@outlay/testing';
import { TestProvider } from '@outlay/testing/oidc';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { afterAll, describe } from 'vitest';

const BACK = 'http://127.0.0.1/sso';
const provider = await TestProvider.start();
afterAll(() => provider.stop());

let visitor;

async function comeBack(departure, account, newcomer = {}) {
  const url = await provider.signInAt(departure.url, account);
  return visitor.finish({ url, ticket: departure.ticket, ...newcomer });
}
const signIn = async (account, newcomer) => comeBack(await visitor.begin(BACK), account, newcomer);
const link = async (member, account) =>
  comeBack(await member.get('identities').beginLink(PASSWORD, BACK), account);

contract('SingleSignOn', () => {
  test.override({ wiring: { settings: { oidc: provider.settings, signUp: 'invite' } } });
  test.beforeEach(({ server, route }) => {
    provider.falseClaims = {};
    visitor =
      route === 'GraphQL'
        ? openClient(server.url).get('singleSignOn')
        : server.get('singleSignOnFor')(VISITOR);
  });

  test('a member links an account with their password, signs in with it, and unlinks it', async ({
    owner,
  }) => {
    const identities = owner.get('identities');
    await expectFailure(identities.beginLink('wrong', BACK), 'BAD_USER_INPUT', 'password');

    await link(owner, 'ada');

    expect((await signIn('ada')).memberId).toBe(owner.id);
    expect(await identities.status()).toEqual({
      passwords: true,
      provider: 'Home ID',
      isLinked: true,
      hasPassword: true,
    });
    await expectFailure(link(await owner.invite('VIEWER'), 'ada'), 'CONFLICT');
    await identities.unlink(PASSWORD);
    await expectFailure(signIn('ada'), 'UNAUTHENTICATED');
  });

  test('an unknown subject gets nowhere, though it has a member’s email', async ({
    owner,
    members,
  }) => {
    const { token: invitation } = await members.invite('OWNER');

    await expect(signIn('owner')).rejects.toThrow('No member here is linked');
    await expectFailure(signIn('owner', { household: {} }), 'FORBIDDEN');
    await expectFailure(signIn('owner', { invitation }), 'CONFLICT');

    expect((await owner.get('identities').status()).isLinked).toBe(false);
  });

  test('an invitation makes a member with no password, once', async ({
    members,
    authentication,
  }) => {
    const { token: invitation } = await members.invite('EDITOR');

    const { memberId } = await signIn('ben', { invitation });

    expect((await members.list())[1]).toEqual({
      id: memberId,
      name: 'ben',
      email: 'ben@example.com',
      role: 'EDITOR',
    });
    expect((await signIn('ben')).memberId).toBe(memberId);
    await expectFailure(signIn('cy', { invitation }), 'BAD_USER_INPUT', 'invitation');
    await expectFailure(
      authentication.signIn({ email: 'ben@example.com', password: '' }),
      'UNAUTHENTICATED',
    );
  });

  test('a wrong nonce, issuer, audience or state is refused, and so is a code that was used', async ({
    owner,
    server,
  }) => {
    await link(owner, 'ada');

    for (const claims of [
      { nonce: 'another' },
      { iss: 'https://other.example' },
      { aud: 'another-app' },
      { exp: 1 },
    ]) {
      provider.falseClaims = claims;
      await expect(signIn('ada')).rejects.toThrow('could not be verified');
      expect(JSON.parse(server.logLines.at(-1)).reason).toContain(`"${Object.keys(claims)[0]}"`);
    }
    provider.falseClaims = {};
    const [ours, theirs] = [await visitor.begin(BACK), await visitor.begin(BACK)];
    const url = await provider.signInAt(ours.url, 'ada');
    await expectFailure(visitor.finish({ url, ticket: theirs.ticket }), 'UNAUTHENTICATED');
    expect(JSON.parse(server.logLines.at(-1)).reason).toContain('"state"');

    expect((await visitor.finish({ url, ticket: ours.ticket })).memberId).toBe(owner.id);
    await expectFailure(visitor.finish({ url, ticket: ours.ticket }), 'UNAUTHENTICATED');
  });

  test('a link that is finished too late links nothing', async ({ owner, clock }) => {
    const departure = await owner.get('identities').beginLink(PASSWORD, BACK);
    clock.advance({ minutes: 16 });

    await expectFailure(comeBack(departure, 'ada'), 'UNAUTHENTICATED');
  });

  describe('with passwords off', () => {
    test.override({ wiring: { settings: { oidc: provider.settings, passwords: 'off' } } });

    test('the first visitor starts a household, and deletes it only just after signing in', async ({
      authentication,
      server,
      clock,
    }) => {
      await expectFailure(authentication.signUp(aSignUp()), 'FORBIDDEN');
      await expectFailure(
        authentication.signIn({ email: 'ada@example.com', password: PASSWORD }),
        'FORBIDDEN',
      );
      const memberOf = ({ accessToken }) => server.get('tokens').authenticate(accessToken);

      const demo = await authentication.lookAround({});

      const ada = await memberOf(await signIn('ada', { household: { currency: 'SEK' } }));

      expect(await memberOf(demo)).toBeNull();
      expect(ada).toMatchObject({ role: 'OWNER', household: { currency: 'SEK' } });
      await expectFailure(server.get('identitiesFor')(ada).unlink(''), 'CONFLICT');
      clock.advance({ minutes: 11 });
      await expectFailure(server.get('householdsFor')(ada).delete(''), 'FORBIDDEN');
      await server
        .get('householdsFor')(await memberOf(await signIn('ada')))
        .delete('');
      expect((await authentication.policy()).isFirstVisit).toBe(true);
    });
  });
});
