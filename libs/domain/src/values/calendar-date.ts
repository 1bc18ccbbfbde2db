import { badInput } from '../errors';

declare const checked: unique symbol;

/** A day with no zone, as `2026-03-31`. Being text, it sorts with `<` and no zone can move it. */
export type CalendarDate = string & { readonly [checked]: 'CalendarDate' };

/** Both ends are included. */
export interface Period {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

const DAY = 86_400_000;

export function isCalendarDate(text: string): text is CalendarDate {
  if (!/^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  if (text.slice(8) <= '28') return true;
  const [year, month, day] = partsOf(text);
  return day <= daysIn(year, month);
}

export function calendarDate(text: string, field = 'date'): CalendarDate {
  if (isCalendarDate(text)) return text;
  throw badInput(
    field,
    /^\d{4}-\d\d-\d\d$/.test(text)
      ? `${text} is not a day in the calendar. Check the year, the month and the day.`
      : 'Write a date as year-month-day, such as 2026-03-31.',
  );
}

/** A date outside these is a slip of the hand. */
export const PLAUSIBLE_DATES = { from: calendarDate('1900-01-01'), to: calendarDate('2099-12-31') };

export function isPlausibleDate(date: CalendarDate): boolean {
  return date >= PLAUSIBLE_DATES.from && date <= PLAUSIBLE_DATES.to;
}

/** A date that someone gave, to be stored. */
export function enteredDate(date: CalendarDate, field = 'date'): CalendarDate {
  if (isPlausibleDate(date)) return date;
  throw badInput(field, `The year ${date.slice(0, 4)} looks mistyped. Use one from 1900 to 2099.`);
}

export function checkedPeriod({ from, to }: Period): Period {
  if (to < from)
    throw badInput('to', `The period ends before it starts. End it on ${from} or later.`);
  return { from, to };
}

/** From the earliest to the latest of them. Null when there are none. */
export function spanOf(things: readonly { readonly date: CalendarDate }[]): Period | null {
  const [first] = things;
  if (!first) return null;
  let [from, to] = [first.date, first.date];
  for (const { date } of things) {
    if (date < from) from = date;
    if (date > to) to = date;
  }
  return { from, to };
}

/** With this many more days at each end, as far as the calendar goes. */
export function widened({ from, to }: Period, days: number): Period {
  return {
    from: from < '1001' ? from : addDays(from, -days),
    to: to > '9998' ? to : addDays(to, days),
  };
}

export function isWithin(date: CalendarDate, { from, to }: Period): boolean {
  return from <= date && date <= to;
}

export function byDate(a: { date: CalendarDate }, b: { date: CalendarDate }): number {
  return Number(a.date > b.date) - Number(a.date < b.date);
}

/** The day on which an instant falls in a zone. */
export function dateAt(instant: Date, timeZone: string): CalendarDate {
  const parts = formatterFor(timeZone).formatToParts(instant);
  const part = (type: string) => parts.find((each) => each.type === type)?.value ?? '';
  return calendarDate(`${part('year')}-${part('month')}-${part('day')}`);
}

/** For storage and formatting that need a `Date`. Read it back in UTC only. */
export function utcMidnight(date: CalendarDate): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function utcDate(instant: Date): CalendarDate {
  return calendarDate(instant.toISOString().slice(0, 10));
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return utcDate(new Date(utcMidnight(date).getTime() + days * DAY));
}

/** Keeps the day of the month, or takes the last day of a shorter month. */
export function addMonths(date: CalendarDate, months: number): CalendarDate {
  const [year, month, day] = partsOf(date);
  const lastDay = daysIn(year, month + months);
  return utcDate(new Date(Date.UTC(year, month + months - 1, Math.min(day, lastDay))));
}

export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return dayNumber(to) - dayNumber(from);
}

export function monthsBetween(from: CalendarDate, to: CalendarDate): number {
  const [fromYear, fromMonth] = partsOf(from);
  const [toYear, toMonth] = partsOf(to);
  return (toYear - fromYear) * 12 + toMonth - fromMonth;
}

/** A month is named by its first day. */
export function startOfMonth(date: CalendarDate): CalendarDate {
  return calendarDate(`${date.slice(0, 8)}01`);
}

export function endOfMonth(date: CalendarDate): CalendarDate {
  const [year, month] = partsOf(date);
  return calendarDate(`${date.slice(0, 8)}${String(daysIn(year, month))}`);
}

export function monthOf(date: CalendarDate): Period {
  return { from: startOfMonth(date), to: endOfMonth(date) };
}

/** Each month that the period touches. */
export function monthsIn({ from, to }: Period): CalendarDate[] {
  const first = startOfMonth(from);
  return Array.from({ length: monthsBetween(from, to) + 1 }, (_, index) => addMonths(first, index));
}

export function timeZone(name: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name }).format();
    return name;
  } catch {
    throw badInput('timeZone', 'Use the name of a time zone, such as Europe/Paris.');
  }
}

function partsOf(date: string): [year: number, month: number, day: number] {
  return [Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8))];
}

export function dayNumber(date: CalendarDate): number {
  const [year, month, day] = partsOf(date);
  return Date.UTC(year, month - 1, day) / DAY;
}

function daysIn(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

// Making a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  const formatter =
    formatters.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  formatters.set(timeZone, formatter);
  return formatter;
}
