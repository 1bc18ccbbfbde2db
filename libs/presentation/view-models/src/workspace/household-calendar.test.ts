import { value } from '@outlay/di';
import { expect, test } from '@outlay/testing/browser';

test.for([
  ['2026-03-15T12:00:00Z', ['2026-03-01']],
  ['2026-03-31T12:00:00Z', ['2026-03-01', '2026-04-01']],
])('at %s, a household in UTC+14 loads %j', async ([now, months], { browser }) => {
  browser.bind(
    value('members', { me: async () => ({ household: { timeZone: 'Pacific/Kiritimati' } }) }),
  );
  browser.get('clock').set(now);
  const loaded = [];

  const shown = await browser.get('householdCalendar').withThisMonth(async (month) => {
    loaded.push(month);
    return month;
  });

  expect(loaded).toEqual(months);
  expect(shown).toBe(months.at(-1));
});
