import { anAccount, anExpense, aStatement, today } from '@outlay/fakes';
import { expect, test } from '../pages';

test('the home screen tells what there is, how the month goes, and what needs attention', async ({
  app,
  page,
  owner,
}) => {
  const categoryId = (await owner.get('categories').create({ name: 'Pets' })).id;
  await owner.get('accounts').save(anAccount({ balance: '1000' }));
  await owner.get('accounts').save(anAccount({ balance: '20', currency: 'USD' }));
  await owner.get('budgets').set({ categoryId, month: today, amount: '25' });
  for (const [date, amount] of [
    ['2026-02-10', '100'],
    ['2026-02-20', '50'],
    ['2026-03-02', '30'],
  ])
    await owner.get('expenses').create(anExpense({ date, amount, categoryId }));

  await app.home.open();

  await expect(app.home.section('What you have')).toContainText('€820.00 and US$20.00');
  await expect(app.home.section('Spent so far')).toContainText(
    '€70.00 less than by this day last month',
  );
  await expect(app.home.section('Needs attention')).toContainText('Pets is €5.00 over its budget');
  await expect(page.locator('.recharts-area-curve')).toBeInViewport();
});

test('an empty household starts by dropping in a statement', async ({ app, owner }) => {
  const { name, content } = aStatement(['2026-03-02,BAKERY,-4.00']);
  await app.home.open();

  await app.home.main
    .getByLabel('Drop in a statement')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
  await app.import.button('Import 1 row').click();

  await expect.poll(() => owner.get('expenses').list()).toHaveLength(1);
  await app.goTo('Home');
  await expect(app.home.section('Needs attention')).toContainText('1 thing to review');
});

test('a visitor looks around, and the first sign-up ends that', async ({
  app,
  page,
  otherBrowser,
}) => {
  await page.goto('/');
  await app.welcome.form.press('Look around first');
  await expect(app.home.main).toContainText('This household is made up');
  await expect(app.home.figure('Spending')).toHaveText(/£[1-9]/);

  await otherBrowser.page.goto('/');
  await otherBrowser.welcome.form.press('Look around first');
  await otherBrowser.home.button('Start your own').click();
  await otherBrowser.welcome.signUp('Owner');

  await expect(otherBrowser.home.main).toContainText('Drop in a statement');
  await expect(app.welcome.heading).toHaveText('Sign in');
  await expect(app.home.button('Look around first')).toBeHidden();
});

test('figures are set in a typeface that Outlay serves, with digits of one width', async ({
  app,
  page,
  owner,
}) => {
  for (const balance of ['1111', '8888']) await owner.get('accounts').save(anAccount({ balance }));
  await app.accounts.open();

  const statuses = () =>
    page.evaluate(() => [...document.fonts].map(({ family, status }) => `${family} ${status}`));
  await expect.poll(statuses).toContain('Inter Variable loaded');
  const width = async (text) => (await app.accounts.main.getByText(text).boundingBox()).width;
  expect(await width('1,111.00')).toBeCloseTo(await width('8,888.00'), 1);
});
