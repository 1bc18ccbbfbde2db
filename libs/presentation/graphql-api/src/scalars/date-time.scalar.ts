import { instant } from '@outlay/domain';
import { GraphQLScalarType } from 'graphql';

/** Nest's own takes whatever `new Date()` does, and reads a time with no offset in the server's zone. */
export const DateTimeScalar = new GraphQLScalarType<Date, string>({
  name: 'DateTime',
  description:
    'An RFC 3339 instant. Takes any offset and fraction: "2021-05-13T04:00:49.815194+00:00".',
  serialize: (value) => (value instanceof Date ? value : instant(String(value))).toISOString(),
  parseValue: (value) => instant(typeof value === 'string' ? value : ''),
});
