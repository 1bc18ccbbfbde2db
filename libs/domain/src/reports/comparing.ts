import {
  addDays,
  addMonths,
  daysBetween,
  endOfMonth,
  monthsBetween,
  startOfMonth,
  type Period,
} from '../values';

/** The period of the same length that ends the day before. Whole months stay whole months. */
export function periodBefore({ from, to }: Period): Period {
  const isWholeMonths = from === startOfMonth(from) && to === endOfMonth(to);
  return {
    from: isWholeMonths
      ? addMonths(from, -monthsBetween(from, to) - 1)
      : addDays(from, -daysBetween(from, to) - 1),
    to: addDays(from, -1),
  };
}
