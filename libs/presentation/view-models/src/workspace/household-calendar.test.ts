import { FixedClock } from '@outlay/fakes';
import { expect, test } from 'vitest';
import { HouseholdCalendar } from './household-calendar';

test.for([
  ['2026-03-15T12:00:00Z', ['2026-03-01']],
  ['2026-03-31T12:00:00Z', ['2026-03-01', '2026-04-01']],
])('at %s, a household in UTC+14 loads %j', async ([now, months]) => {
  const members = { me: async () => ({ household: { timeZone: 'Pacific/Kiritimati' } }) };
  const clock = new FixedClock();
  clock.set(now);
  const loaded = [];

  const shown = await new HouseholdCalendar(members, clock).withThisMonth(async (month) => {
    loaded.push(month);
    return month;
  });

  expect(loaded).toEqual(months);
  expect(shown).toBe(months.at(-1));
});
