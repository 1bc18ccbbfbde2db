import { calendarDate, type CalendarDate } from '@outlay/domain';
import { GraphQLScalarType } from 'graphql';

const read = (value: unknown) => calendarDate(typeof value === 'string' ? value : '');

export const DateScalar = new GraphQLScalarType<CalendarDate, string>({
  name: 'Date',
  description: 'A calendar date with no zone: "2026-03-31".',
  serialize: read,
  parseValue: read,
});
