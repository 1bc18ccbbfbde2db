import { expect, test } from '@outlay/testing/vitest';

test.for([
  ['csv?isIncome=true', 200, 'Date'],
  ['xml', 404, 'format'],
  ['csv?isIncome=perhaps', 400, 'Use one of true, false.'],
  ['csv?tag=a&tag=b', 400, 'Give tag once.'],
  ['csv?colour=red', 400, 'That is not a filter.'],
])('/exports/%s answers %i', async ([address, status, text], { server, owner }) => {
  const headers = { authorization: `Bearer ${owner.token}` };

  const response = await fetch(`${server.url}/exports/${address}`, { headers });

  expect(response.status).toBe(status);
  expect(await response.text()).toContain(text);
});
