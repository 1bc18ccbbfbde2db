import {
  addDays,
  addMonths,
  calendarDate,
  daysBetween,
  endOfMonth,
  utcMidnight,
  divideRounded,
  Money,
  monthsBetween,
  type CalendarDate,
} from '../values';

export const SCHEDULE_UNITS = ['DAY', 'WEEK', 'MONTH', 'YEAR'] as const;
export type ScheduleUnit = (typeof SCHEDULE_UNITS)[number];

export interface Schedule {
  readonly every: number;
  readonly unit: ScheduleUnit;
  readonly start: CalendarDate;
  /** The last day on which it may fall. */
  readonly end: CalendarDate | null;
  /** Days on which it would fall, and does not. */
  readonly skipped?: readonly CalendarDate[];
}

const LAST_DAY = calendarDate('9999-12-31');

const UNITS = {
  DAY: { length: 1, add: addDays, between: daysBetween },
  WEEK: { length: 7, add: addDays, between: daysBetween },
  MONTH: { length: 1, add: addMonths, between: monthsBetween },
  YEAR: { length: 12, add: addMonths, between: monthsBetween },
};

/**
 * The due dates after a day, in order. Each is counted from the start and not from the one
 * before, so the 31st comes back after February.
 */
export function* dueDates(
  schedule: Schedule,
  after: CalendarDate | null,
): Generator<CalendarDate, undefined> {
  const { length, add, between } = UNITS[schedule.unit];
  const step = length * schedule.every;
  const end = schedule.end ?? LAST_DAY;
  const last = between(schedule.start, end);
  const passed =
    after === null ? 0 : Math.max(0, Math.floor(between(schedule.start, after) / step));
  for (let distance = passed * step; distance <= last; distance += step) {
    const date = add(schedule.start, distance);
    if (date <= end && (after === null || date > after) && !schedule.skipped?.includes(date))
      yield date;
  }
}

export function dueBetween(
  schedule: Schedule,
  after: CalendarDate | null,
  until: CalendarDate,
): CalendarDate[] {
  const end = schedule.end !== null && schedule.end < until ? schedule.end : until;
  return [...dueDates({ ...schedule, end }, after)];
}

/** The last day of the week, month or year that a day is in. Weeks end on Sunday. */
export function endOfUnit(date: CalendarDate, unit: ScheduleUnit): CalendarDate {
  if (unit === 'DAY') return date;
  if (unit === 'WEEK') return addDays(date, (7 - utcMidnight(date).getUTCDay()) % 7);
  return unit === 'MONTH' ? endOfMonth(date) : calendarDate(`${date.slice(0, 4)}-12-31`);
}

/** How far from a due date a payment can be, and still be nearer to it than to the next. */
export function halfInterval({ unit, every }: Schedule): number {
  return Math.floor(({ DAY: 1, WEEK: 7, MONTH: 28, YEAR: 365 }[unit] * every) / 2);
}

const IN_A_YEAR = { DAY: 365n, WEEK: 52n, MONTH: 12n, YEAR: 1n };

export function yearlyAmount({
  amount,
  every,
  unit,
}: Pick<Schedule, 'every' | 'unit'> & { amount: Money }): Money {
  return new Money(divideRounded(amount.minor * IN_A_YEAR[unit], BigInt(every)), amount.currency);
}
