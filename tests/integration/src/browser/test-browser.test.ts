import { BrowserIdsModule } from '@outlay/browser';
import { value } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { OutlayError } from '@outlay/domain';
import { describe } from 'vitest';
import { expect, test } from '@outlay/testing/browser';

const SameIdModule = clientModule('SameIdModule', [value('ids', { next: () => 'same' })]);

describe('a module swapped for a suite', () => {
  test.override({ wiring: { swaps: [[BrowserIdsModule, SameIdModule]] } });

  test('is what its tests get', ({ browser }) => {
    expect(browser.get('ids').next()).toBe('same');
  });
});

test('one test swaps a module', ({ browser }) => {
  browser.swap(BrowserIdsModule, SameIdModule);
  expect(browser.get('ids').next()).toBe('same');
});

test('the next test has the real one again', ({ browser }) => {
  expect(browser.get('ids').next()).toHaveLength(26);
});

test('a binding that comes too late is refused', ({ browser }) => {
  browser.get('clock');
  expect(() => browser.bind(value('baseUrl', 'http://late.test'))).toThrow('before the first get');
});

test('the real client sends the test token to the test address', async ({ browser, http }) => {
  http.answer('Tags', { tags: ['holiday'] });

  expect(await browser.get('expenses').tags()).toEqual(['holiday']);
  expect(http.sent('Tags')).toMatchObject([
    { url: 'http://outlay.test/graphql', authorization: 'Bearer test-token' },
  ]);
});

test('a scripted refusal makes the real client renew its token', async ({ browser, http }) => {
  http
    .refuse('Tags', new OutlayError('UNAUTHENTICATED', 'Sign in.'))
    .answer('RefreshSession', { refreshSession: { accessToken: 'renewed', memberId: 'owner' } })
    .answer('Tags', { tags: [] });

  await browser.get('expenses').tags();

  expect(http.sent('Tags').map(({ authorization }) => authorization)).toEqual([
    'Bearer test-token',
    'Bearer renewed',
  ]);
});
