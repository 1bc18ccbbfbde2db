import { badInput } from '../errors';
import { isCalendarDate } from './calendar-date';

const RFC_3339 =
  /^(.{10})[T ]((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:\.(\d+))?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** Takes any offset and any fraction of a second, and keeps milliseconds. */
export function instant(text: string, field = 'instant'): Date {
  const [, date = '', time, fraction = '', offset] = RFC_3339.exec(text.toUpperCase()) ?? [];
  if (!isCalendarDate(date) || time === undefined || offset === undefined) {
    throw badInput(field, 'Write an instant with its offset, such as 2026-03-31T09:30:00Z.');
  }
  return new Date(`${date}T${time}.${fraction.padEnd(3, '0').slice(0, 3)}${offset}`);
}
