import { Converter, monthOf, runningSpendingOf } from '@outlay/domain';
import { eur } from '@outlay/fakes';
import { expect, test } from 'vitest';
import { dayByDay } from './day-by-day';

/** A month in which one euro is spent on its last day. */
function month(first) {
  const period = monthOf(first);
  return runningSpendingOf(
    [{ date: period.to, amount: eur('1') }],
    period,
    new Converter('EUR', []),
  );
}

test.for([
  ['2026-02-01', '2026-01-01', ['0.00', '0.00', '1.00']],
  ['2026-03-01', '2026-02-01', ['1.00', '1.00', '1.00']],
])('the month of %s ends at the whole of the one before', ([now, before, lastDays]) => {
  const days = dayByDay(month(now), month(before), now);

  expect(days.slice(-3).map((day) => day.spentLastMonth.toDecimal())).toEqual(lastDays);
  expect(days.filter(({ spent }) => spent !== null)).toHaveLength(1);
});
