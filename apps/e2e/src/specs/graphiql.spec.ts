import { expect, test } from '../pages';

test('GraphiQL runs an example as the member, from our own files', async ({
  app: { page },
  owner,
  server,
}) => {
  const hosts = new Set();
  page.on('request', (request) => hosts.add(new URL(request.url()).host));
  await page.goto('/graphiql');

  await expect(page.getByRole('tab')).toContainText([
    'Page',
    'Nested',
    'CreateAccount',
    'CreateExpense',
    'DeleteAccount',
  ]);
  await expect(page.getByRole('region', { name: 'Query Editor' })).toContainText('fetchExpenses');
  await page.getByRole('tab').getByText('CreateAccount').click();

  // GraphiQL reads a new tab's operation after a pause, and shows no sign of having done so.
  await expect(async () => {
    await page.getByRole('button', { name: /Execute query/ }).click();
    const result = page.getByRole('region', { name: 'Result Window' });
    await expect(result).toContainText('"balance": "10000.00"', { timeout: 1000 });
  }).toPass();
  expect(await owner.get('accounts').list()).toMatchObject([{ nickName: 'Savings' }]);
  expect([...hosts].filter(Boolean)).toEqual([new URL(server.url).host]);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['outlay.member']);
});
