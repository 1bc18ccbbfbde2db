import { openClient, withCookies } from '@outlay/testing';
import { expect, expectFailure, test } from '@outlay/testing/vitest';

/** A browser: its tabs share cookies, and it notes the name of each operation that it sends. */
function aBrowser(server) {
  const cookies = withCookies();
  const sent = [];
  const engine = (url, request) => {
    sent.push(JSON.parse(request.body).operationName);
    return cookies(url, request);
  };
  return { sent, openTab: () => openClient(server.url, engine) };
}

async function signIn(tab, member) {
  const { email, password } = member.credentials;
  tab.get('currentSession').begin(await tab.get('authentication').signIn({ email, password }));
  return tab;
}

test('many requests that meet an expired token cause one refresh', async ({
  server,
  owner,
  clock,
}) => {
  const browser = aBrowser(server);
  const tab = await signIn(browser.openTab(), owner);
  clock.advance({ minutes: 20 });

  const answers = await Promise.all(
    Array.from({ length: 10 }, (_, index) => tab.get('expenses').list({ first: index + 1 })),
  );

  expect(answers).toEqual(Array(10).fill([]));
  expect(browser.sent.filter((name) => name === 'RefreshSession')).toHaveLength(1);
});

test('two tabs that refresh at the same moment do not sign each other out', async ({
  server,
  owner,
  clock,
}) => {
  const browser = aBrowser(server);
  const tabs = [await signIn(browser.openTab(), owner), browser.openTab()];

  for (let round = 0; round < 3; round++) {
    clock.advance({ minutes: 20 });
    await Promise.all(tabs.map((tab) => tab.get('accounts').list()));
  }

  expect(tabs.map((tab) => tab.get('currentSession').state.status)).toEqual([
    'signedIn',
    'signedIn',
  ]);
});

test('when the session has ended, the request fails and the tab is signed out', async ({
  server,
  owner,
  clock,
}) => {
  const tab = await signIn(aBrowser(server).openTab(), owner);
  clock.advance({ days: 31 });

  await expectFailure(tab.get('accounts').list(), 'UNAUTHENTICATED');

  expect(tab.get('currentSession').state.status).toBe('signedOut');
});

test('a request is never retried as another member', async ({ server, owner, clock }) => {
  const neighbour = await server.signUp({ email: 'neighbour@example.com' });
  const browser = aBrowser(server);
  const accounts = (await signIn(browser.openTab(), owner)).get('accounts');
  await signIn(browser.openTab(), neighbour);
  clock.advance({ minutes: 20 });

  await expectFailure(accounts.save({ nickName: 'Meant for the owner' }), 'UNAUTHENTICATED');

  expect(await neighbour.get('accounts').list()).toEqual([]);
});

test('a lost connection during a refresh signs nobody out', async ({ server, owner, clock }) => {
  const cookies = withCookies();
  const engine = (url, request) =>
    request.body.includes('RefreshSession')
      ? Promise.reject(new TypeError('offline'))
      : cookies(url, request);
  const tab = await signIn(openClient(server.url, engine), owner);
  clock.advance({ minutes: 20 });

  await expectFailure(tab.get('accounts').list(), 'UNAVAILABLE');

  expect(tab.get('currentSession').state.status).toBe('signedIn');
});
