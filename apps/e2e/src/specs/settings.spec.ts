import { anAccount, PASSWORD } from '@outlay/fakes';
import { expect, test } from '../pages';
import { Form } from '../pages/form';

test('a member’s locale and theme apply at once', async ({ app, page, owner }) => {
  await owner.get('accounts').save(anAccount());
  await app.settings.open();

  await new Form(app.settings.section('Your preferences')).submit({
    'Numbers and dates': 'German (Germany)',
    Theme: 'Dark',
  });
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await app.goTo('Expenses');
  await app.expenses.add({ Amount: '1.234,56', Remarks: 'Sofa' });

  await expect(app.expenses.row('Sofa')).toContainText(/15\.03\.2026.*−1\.234,56\s€/);
});

test('an owner renames the household, and deletes it with their password', async ({
  app,
  owner,
}) => {
  await app.settings.open();
  await new Form(app.settings.section('Household')).submit({ 'Household name': 'The flat' });
  await expect(app.settings.section('Household')).toContainText('Saved.');
  expect((await owner.get('members').me()).household.name).toBe('The flat');

  await app.settings.button('Delete household').click();
  await app.settings.dialog.submit({ 'Your password': 'a guess' });
  await expect(app.settings.dialog.field('Your password')).toHaveAccessibleDescription(
    'That is not your password.',
  );
  await app.settings.dialog.save({ 'Your password': PASSWORD });

  await expect(app.welcome.heading).toHaveText('Start your household');
});
