import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { OutlayError } from '@outlay/domain';
import { nextState } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/browser';
import { NoticesViewModel } from '@outlay/view-models';

const owner = { accessToken: 'token', memberId: 'owner' };
const NoticesModule = clientModule('NoticesModule', [bind('noticesViewModel', NoticesViewModel)]);
const sessionIn = (browser) =>
  browser.get('sessionViewModelFor')(() => browser.scope.child([NoticesModule]));

test('signing out disposes the scope, and the next member gets a new one', async ({
  browser,
  http,
}) => {
  http.answer('RefreshSession', { refreshSession: owner }).answer('SignOut', { signOut: true });
  const session = sessionIn(browser);
  const { scope } = await nextState(session);
  await scope.get('noticesViewModel').attempt(async () => 'Deleted Secret.');

  await browser.get('signOutForm').submit();
  browser.get('currentSession').begin({ ...owner, memberId: 'partner' });

  expect(() => scope.get('noticesViewModel')).toThrow('disposed');
  expect(session.state.scope.get('noticesViewModel').state).toBeNull();
});

test('a renewed token keeps the scope', async ({ browser, http }) => {
  http.answer('RefreshSession', { refreshSession: owner });
  const session = sessionIn(browser);
  const { scope } = await nextState(session);

  await browser.get('currentSession').refresh();

  expect(session.state.scope).toBe(scope);
});

test('a server out of reach is not taken for being signed out', async ({ browser, http }) => {
  http.disconnect('RefreshSession');

  expect(await nextState(sessionIn(browser))).toMatchObject({ status: 'failed' });
});

test('the form asks for a code when the server does', async ({ browser, http }) => {
  http
    .refuse('SignIn', new OutlayError('SECOND_STEP_REQUIRED', 'Enter a code.', 'code'))
    .answer('SignIn', { signIn: owner });
  const form = browser.get('signInForm');

  await form.submit();
  expect(form.state.values.code).toBe('');
  form.change('code', '123456');
  await form.submit();

  expect(http.sent('SignIn')[1].variables.input.code).toBe('123456');
  expect(browser.get('currentSession').state.status).toBe('signedIn');
});

test('a password does not outlive its form', ({ browser }) => {
  const form = browser.get('signInForm');
  const leave = form.subscribe(() => undefined);
  form.change('password', 'secret');

  leave();

  expect(form.state.values.password).toBe('');
});
