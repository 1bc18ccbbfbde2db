import { PASSWORD } from '@outlay/fakes';
import { TOTP } from 'otpauth';
import { signIn } from '../fixtures/server';
import { expect, test } from '../pages';

test('a new password signs the other browser out, and lets it in again', async ({
  app,
  otherBrowser,
  owner,
  server,
}) => {
  await signIn(otherBrowser.page.context(), server, owner);
  await otherBrowser.home.open();
  await app.security.open();

  await app.security.saveThrough('Change password', {
    'Current password': PASSWORD,
    'New password': 'a longer secret',
  });

  await expect(otherBrowser.welcome.heading).toHaveText('Sign in');
  await otherBrowser.welcome.signIn(owner.credentials.email, 'a longer secret');
  await expect(otherBrowser.welcome.heading).toHaveText('This month');
});

test('another session is ended from the list', async ({ app, owner }) => {
  await app.security.open();

  await app.security.button('End session').click();

  await expect(app.security.button('End session')).toBeHidden();
  await expect(owner.asMember()).rejects.toThrow('not signed in');
});

test('with two-step sign-in on, a password needs a code too', async ({ app, owner, clock }) => {
  const { dialog } = app.security;
  await app.security.open();
  await app.security.button('Turn on').click();
  await dialog.submit({ 'Your password': owner.credentials.password });
  await expect(dialog.root.getByRole('img', { name: 'QR code' })).toBeVisible();
  const authenticator = new TOTP({ secret: await dialog.root.getByRole('code').innerText() });
  await dialog.submit({
    'Code from the app': authenticator.generate({ timestamp: clock.now().getTime() }),
  });
  const [recoveryCode] = (await dialog.field('Recovery codes').inputValue()).split('\n');
  await dialog.press('Done');
  await app.signOut();

  await app.welcome.signIn();
  await app.welcome.form.submit({ Code: recoveryCode });

  await app.goTo('Security');
  await app.security.saveThrough('Turn off', { 'Your password': PASSWORD });
  await expect(app.security.button('Turn on')).toBeVisible();
});

test('an API token works until it is revoked', async ({ app, owner, server }) => {
  const { dialog } = app.security;
  await app.security.open();
  await app.security.button('New token').click();
  await dialog.submit({ Name: 'Script' });
  const token = await dialog.field('Token').inputValue();
  await dialog.press('Done');
  const ask = () => server.graphql('{ me { id } }', token);
  expect(await ask()).toEqual({ data: { me: { id: owner.id } } });

  await app.security.button('Revoke Script').click();

  await expect(app.security.row('Script')).toBeHidden();
  expect(await ask()).toMatchObject({ errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] });
});
