import { expect } from 'vitest';
import { test } from '../fixtures';
import { KILLS } from './kills';
import { stress } from './stress';

test('every acknowledged write is there exactly once after each kind of kill', async ({
  install,
}) => {
  const blows = Object.values(KILLS).map((kill) => ({ kill, after: 10 }));

  const { acknowledged, problems } = await stress(install({ OUTLAY_RATE_LIMIT: '0' }), blows);

  expect(problems).toEqual([]);
  expect(acknowledged).toBeGreaterThan(100);
});
