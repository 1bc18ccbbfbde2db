import { newHousehold } from '@outlay/domain';
import { aSignUp, PASSWORD } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

const credentials = { email: 'owner@example.com', password: PASSWORD };

contract('Authentication', () => {
  test('whoever signs up owns the household, and can sign in', async ({
    authentication,
    server,
  }) => {
    await authentication.signUp(aSignUp({ email: ' Owner@Example.com ' }));

    const { accessToken, memberId } = await authentication.signIn(credentials);

    expect(await server.get('tokens').authenticate(accessToken)).toMatchObject({
      id: memberId,
      role: 'OWNER',
    });
  });

  test('a wrong password and an unknown email get the same answer', async ({ authentication }) => {
    await authentication.signUp(aSignUp());
    const answer = (fields) =>
      authentication
        .signIn({ ...credentials, ...fields })
        .catch(({ code, message, field }) => ({ code, message, field }));

    expect(await answer({ password: 'wrong' })).toEqual(
      await answer({ email: 'nobody@example.com' }),
    );
    expect(await answer({ password: 'wrong' })).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test.for(['owner@example.com', 'nobody@example.com'])(
    'guessing at %s stops after ten tries, for a while',
    async (email, { authentication, clock }) => {
      await authentication.signUp(aSignUp());
      const guess = () =>
        authentication.signIn({ email, password: 'wrong' }).catch(({ code }) => code);

      const codes = await Promise.all(Array.from({ length: 12 }, guess));

      expect(codes.filter((code) => code === 'UNAUTHENTICATED')).toHaveLength(10);
      await expectFailure(authentication.signIn({ ...credentials, email }), 'LIMIT_EXCEEDED');
      clock.advance({ minutes: 15 });
      expect(await guess()).toBe('UNAUTHENTICATED');
    },
  );

  test('many right passwords at once all get in', async ({ authentication }) => {
    await authentication.signUp(aSignUp());

    const sessions = await Promise.all(
      Array.from({ length: 12 }, () => authentication.signIn(credentials)),
    );

    expect(new Set(sessions.map(({ accessToken }) => accessToken)).size).toBe(12);
  });

  test('an invitation can be looked at before it is taken', async ({ authentication, members }) => {
    const { token } = await members.invite('VIEWER');

    expect(await authentication.invitation(token)).toEqual({
      householdName: 'Our household',
      role: 'VIEWER',
    });
    expect(await authentication.invitation('made up')).toBeNull();
  });

  test.for([
    [{ email: 'no at sign' }, 'email'],
    [{ password: 'short' }, 'password'],
    [{ name: '' }, 'name'],
    [{ currency: 'XYZ' }, 'currency'],
    [{ timeZone: 'Nowhere' }, 'timeZone'],
  ])(
    'signing up with %j is refused, and leaves no household',
    async ([fields, field], { authentication }) => {
      await expectFailure(authentication.signUp(aSignUp(fields)), 'BAD_USER_INPUT', field);
      expect((await authentication.policy()).isFirstVisit).toBe(true);
    },
  );

  test('an email signs up once', async ({ authentication }) => {
    await authentication.signUp(aSignUp());

    await expectFailure(authentication.signUp(aSignUp()), 'CONFLICT', 'email');
  });

  describe('by invitation only', () => {
    test.override({ wiring: { settings: { signUp: 'invite' } } });

    test('a visitor who looks around claims nothing, and is gone at the first sign-up', async ({
      authentication,
      server,
    }) => {
      const { accessToken } = await authentication.lookAround({ currency: 'GBP' });
      const visitor = await server.get('tokens').authenticate(accessToken);

      expect(visitor.household).toMatchObject({ currency: 'GBP', isDemo: true });
      expect(await server.get('expensesFor')(visitor).list()).not.toEqual([]);
      await expectFailure(server.get('membersFor')(visitor).invite('OWNER'), 'FORBIDDEN');
      expect(await authentication.policy()).toEqual({ isFirstVisit: true, isOpen: true });

      await authentication.signUp(aSignUp());

      expect(await server.get('tokens').authenticate(accessToken)).toBeNull();
      expect(await server.dump()).not.toContain(visitor.household.id);
      await expectFailure(authentication.lookAround({}), 'FORBIDDEN');
    });

    test('the oldest demo household makes way for the eleventh', async ({
      authentication,
      server,
    }) => {
      const households = server.get('householdRepository');
      const ids = Array.from({ length: 10 }, () => server.get('ids').next());
      for (const id of ids) await households.save({ ...newHousehold(id, {}), isDemo: true });

      await authentication.lookAround({});

      expect(await households.demos()).toHaveLength(10);
      expect(await households.find(ids[0])).toBeNull();
    });

    test('of two first visitors at the same moment, one gets in', async ({ authentication }) => {
      expect(await authentication.policy()).toEqual({ isFirstVisit: true, isOpen: true });

      const results = await Promise.allSettled(
        ['a', 'b'].map((name) => authentication.signUp(aSignUp({ email: `${name}@example.com` }))),
      );

      expect(results.map(({ reason }) => reason?.code).sort()).toEqual(['FORBIDDEN', undefined]);
      expect(await authentication.policy()).toEqual({ isFirstVisit: false, isOpen: false });
    });
  });
});
