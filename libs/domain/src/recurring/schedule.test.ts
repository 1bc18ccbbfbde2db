import { expect, test } from 'vitest';
import { dueBetween, dueDates } from './schedule';

const schedule = (start, unit, every = 1, end = null) => ({ start, unit, every, end });

test('the 31st falls on 28 or 29 February, and is back on the 31st in March', () => {
  expect(dueBetween(schedule('2023-01-31', 'MONTH'), null, '2023-03-31')).toEqual([
    '2023-01-31',
    '2023-02-28',
    '2023-03-31',
  ]);
  expect(dueBetween(schedule('2023-01-31', 'MONTH'), '2024-01-31', '2024-03-31')).toEqual([
    '2024-02-29',
    '2024-03-31',
  ]);
});

test('29 February falls on the 28th in other years', () => {
  expect(dueBetween(schedule('2024-02-29', 'YEAR'), '2026-12-31', '2028-12-31')).toEqual([
    '2027-02-28',
    '2028-02-29',
  ]);
});

test('every N days or weeks counts from the start, and its end is included', () => {
  expect([...dueDates(schedule('2026-01-01', 'DAY', 10, '2026-01-31'), '2026-01-11')]).toEqual([
    '2026-01-21',
    '2026-01-31',
  ]);
  expect([...dueDates(schedule('2026-01-01', 'WEEK', 2, '2026-01-28'), null)]).toEqual([
    '2026-01-01',
    '2026-01-15',
  ]);
});

test('it stops at the end of the calendar', () => {
  expect([...dueDates(schedule('9000-06-01', 'YEAR', 999), null)]).toEqual([
    '9000-06-01',
    '9999-06-01',
  ]);
});
