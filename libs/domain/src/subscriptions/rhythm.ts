import type { Schedule } from '../recurring';
import { addDays, addMonths, daysBetween, median, memoised, type CalendarDate } from '../values';

export interface Rhythm extends Pick<Schedule, 'every' | 'unit'> {
  readonly days: number;
  /** How many days early or late a payment may be, as around a weekend. */
  readonly leeway: number;
  /** Fewer payments than this could be chance. */
  readonly fewest: number;
}

const RHYTHMS: readonly Rhythm[] = [
  { every: 1, unit: 'WEEK', days: 7, leeway: 2, fewest: 4 },
  { every: 2, unit: 'WEEK', days: 14, leeway: 3, fewest: 4 },
  { every: 4, unit: 'WEEK', days: 28, leeway: 3, fewest: 4 },
  { every: 1, unit: 'MONTH', days: 30.44, leeway: 6, fewest: 3 },
  { every: 2, unit: 'MONTH', days: 60.88, leeway: 7, fewest: 4 },
  { every: 3, unit: 'MONTH', days: 91.31, leeway: 9, fewest: 3 },
  { every: 6, unit: 'MONTH', days: 182.6, leeway: 10, fewest: 3 },
  { every: 1, unit: 'YEAR', days: 365.25, leeway: 10, fewest: 2 },
];

/** The share of the dates that have to keep the rhythm. Among many, a few always do by chance. */
const KEPT_SHARE = 0.7;
/** By how many days a step may be off on average. Twice a month is not every two weeks. */
const MOST_DRIFT = 0.9;

/** The rhythm that the latest dates keep, and how many of them keep it. */
export function rhythmOf(newestFirst: readonly CalendarDate[]) {
  const gapAfter = memoised((at: number) => {
    const [later, earlier] = [newestFirst[at], newestFirst[at + 1]];
    return later && earlier ? daysBetween(earlier, later) : Infinity;
  });
  const [best] = RHYTHMS.map((rhythm) => ({ rhythm, ...runOf(rhythm, gapAfter) }))
    .filter(
      ({ rhythm, count, skipped, drift }) =>
        count >= rhythm.fewest &&
        (count >= newestFirst.length * KEPT_SHARE || count >= rhythm.fewest * 2) &&
        skipped * 4 <= count - 1 &&
        drift <= Math.max(rhythm.leeway + 0.5, (count - 1) * MOST_DRIFT),
    )
    .sort((a, b) => b.count - a.count || a.drift / (a.count - 1) - b.drift / (b.count - 1));
  return best;
}

/** How many dates keep a rhythm before one breaks it, how many steps they skip, and how far they drift. */
function runOf({ days, leeway }: Rhythm, gapAfter: (at: number) => number) {
  let [skipped, drift] = [0, 0];
  for (let count = 1; ; count++) {
    const gap = gapAfter(count - 1);
    const steps = gap > days * 1.5 ? 2 : 1;
    const error = gap - steps * days;
    if (Math.abs(error) > leeway + 0.5) return { count, skipped, drift: Math.abs(drift) };
    skipped += steps - 1;
    drift += error;
  }
}

/** Each of the latest dates says when the next should be, so one late payment does not move it. */
export function nextDate(
  rhythm: Rhythm,
  [last, ...earlier]: readonly [CalendarDate, ...CalendarDate[]],
) {
  const stepped = (date: CalendarDate, steps: number) =>
    rhythm.unit === 'WEEK'
      ? addDays(date, steps * rhythm.days)
      : addMonths(date, steps * rhythm.every * (rhythm.unit === 'YEAR' ? 12 : 1));
  const daysAhead = [last, ...earlier.slice(0, 4)].map((date) =>
    daysBetween(last, stepped(date, Math.round(daysBetween(date, last) / rhythm.days) + 1)),
  );
  return addDays(last, median(daysAhead, 0));
}
