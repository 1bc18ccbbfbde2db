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
  await page.getByRole('tab').getByText('CreateAccount').click();
  await page.getByRole('button', { name: /Execute query/ }).click();

  await expect(page.getByRole('region', { name: 'Result Window' })).toContainText(
    '"balance": "10000.00"',
  );
  expect(await owner.get('accounts').list()).toMatchObject([{ nickName: 'Savings' }]);
  expect([...hosts].filter(Boolean)).toEqual([new URL(server.url).host]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
