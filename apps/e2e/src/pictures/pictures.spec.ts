import { expect, test } from '../pages';

const picture = (name) => ({ path: `docs/images/${name}.png` });

test.beforeEach(({ owner }) => owner.get('sampleData').add());

test.describe('on a desktop', () => {
  test.use({ viewport: { width: 1280, height: 850 } });

  test('the home screen and the expense list', async ({ app, page }) => {
    await app.home.open();
    await expect(app.home.button('Clear sample data')).toBeVisible();
    await expect(page.locator('.recharts-area-curve')).toBeVisible();
    await page.screenshot(picture('home'));

    await app.expenses.open();
    await page.screenshot(picture('expenses'));
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, deviceScaleFactor: 1.5, colorScheme: 'dark' });

  test('the expense list', async ({ app, page }) => {
    await app.expenses.open();
    await page.screenshot(picture('phone'));
  });
});
