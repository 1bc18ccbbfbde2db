import { anAccount } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';

contract('Members', () => {
  test('an invitation brings someone into the household, once', async ({
    accounts,
    members,
    server,
  }) => {
    await accounts.save(anAccount());
    const { token: invitation } = await members.invite('EDITOR');

    const partner = await server.signUp({
      email: 'partner@example.com',
      name: 'Partner',
      invitation,
    });

    expect(await partner.get('accounts').list()).toHaveLength(1);
    expect(await members.list()).toMatchObject([
      { role: 'OWNER' },
      { name: 'Partner', role: 'EDITOR' },
    ]);
    await expectFailure(
      server.signUp({ email: 'third@example.com', invitation }),
      'BAD_USER_INPUT',
      'invitation',
    );
  });

  test('an invitation expires, and can be revoked', async ({ members, server, clock }) => {
    const old = await members.invite('VIEWER');
    clock.advance({ days: 7 });
    const revoked = await members.invite('VIEWER');
    expect(await members.invitations()).toMatchObject([{ id: revoked.id }]);
    await members.revokeInvitation(revoked.id);

    for (const { token: invitation } of [old, revoked]) {
      await expectFailure(
        server.signUp({ email: 'late@example.com', invitation }),
        'BAD_USER_INPUT',
        'invitation',
      );
    }
  });

  test('an owner who is demoted cannot come back by a link of their own', async ({
    members,
    owner,
    server,
  }) => {
    const other = await owner.invite('OWNER');
    const { token: invitation } = await other.get('members').invite('OWNER');

    await members.changeRole(other.id, 'VIEWER');

    await expectFailure(
      server.signUp({ email: 'again@example.com', invitation }),
      'BAD_USER_INPUT',
      'invitation',
    );
  });

  test('a viewer looks, an editor edits, and only an owner manages members', async ({
    members,
    owner,
  }) => {
    const guest = await owner.invite('VIEWER');
    await expectFailure(guest.get('accounts').save(anAccount()), 'FORBIDDEN');

    await members.changeRole(guest.id, 'EDITOR');

    await guest.get('accounts').save(anAccount());
    await expectFailure(guest.get('members').invite('VIEWER'), 'FORBIDDEN');
    await expectFailure(guest.get('members').remove(owner.id), 'FORBIDDEN');
    await expectFailure(guest.get('members').changeRole(guest.id, 'OWNER'), 'FORBIDDEN');
  });

  test('the last owner can neither leave nor step down', async ({ members, owner }) => {
    const partner = await owner.invite('EDITOR');
    await expectFailure(members.remove(owner.id), 'CONFLICT');
    await expectFailure(members.changeRole(owner.id, 'EDITOR'), 'CONFLICT');

    await members.changeRole(partner.id, 'OWNER');
    await members.remove(owner.id);

    expect(await partner.get('members').list()).toMatchObject([{ id: partner.id }]);
  });

  test('a removed member loses access at once', async ({ members, owner }) => {
    const partner = await owner.invite('EDITOR');

    await members.remove(partner.id);

    await expectFailure(partner.get('accounts').list(), 'UNAUTHENTICATED');
  });

  test('preferences are a member’s own, a viewer’s too', async ({ members, owner }) => {
    const theirs = (await owner.invite('VIEWER')).get('members');

    expect(await theirs.updateProfile({ locale: 'de-de', theme: 'DARK' })).toMatchObject({
      locale: 'de-DE',
      theme: 'DARK',
    });
    expect(await theirs.updateProfile({ locale: null })).toMatchObject({
      locale: null,
      theme: 'DARK',
    });
    expect(await members.me()).toMatchObject({ theme: 'SYSTEM', household: { currency: 'EUR' } });
    await expectFailure(
      theirs.updateProfile({ locale: 'not a locale' }),
      'BAD_USER_INPUT',
      'locale',
    );
  });
});
