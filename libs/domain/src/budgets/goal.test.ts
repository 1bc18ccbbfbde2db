import { expect, test } from 'vitest';
import { Money } from '../values';
import { progressOf } from './goal';

const eur = (cents) => new Money(BigInt(cents), 'EUR');
const goal = { amount: eur(1000), date: '2026-06-15' };

test.for([
  ['is rounded up, so the goal is met', '2026-04-01', [0, 0, 0], 334n],
  ['makes up for what was spent', '2026-05-01', [0, 100, 300], 350n],
  ['leaves aside what is spent in the goal’s month', '2026-06-01', [200, 1000, 0], 200n],
  ['is nothing once all is saved', '2026-05-01', [0, 0, 1200], 0n],
  ['ends with the goal’s month', '2026-07-01', [0, 0, 0], undefined],
])('the monthly amount %s', ([, month, figures, monthly]) => {
  const [budgeted, spent, left] = figures.map(eur);
  expect(progressOf(goal, { budgeted, spent, left }, month)?.monthly.minor).toBe(monthly);
});
