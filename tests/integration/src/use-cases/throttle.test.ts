import { badInput, OutlayError } from '@outlay/domain';
import { expect, test } from '@outlay/testing/vitest';

const failing = (server, address, error) =>
  server
    .get('throttle')
    .inTurn(address, () => Promise.reject(error))
    .catch(({ code }) => code);

test('an address is stopped after 50 wrong guesses, and no other with it', async ({ server }) => {
  const guess = (address) => failing(server, address, new OutlayError('UNAUTHENTICATED', ''));

  const codes = await Promise.all(Array.from({ length: 51 }, () => guess('::1')));

  expect(codes.slice(49)).toEqual(['UNAUTHENTICATED', 'LIMIT_EXCEEDED']);
  expect(await guess('127.0.0.1')).toBe('UNAUTHENTICATED');
});

test('a malformed form is no guess', async ({ server }) => {
  const codes = await Promise.all(
    Array.from({ length: 51 }, () => failing(server, '::1', badInput('email', ''))),
  );

  expect(new Set(codes)).toEqual(new Set(['BAD_USER_INPUT']));
});
