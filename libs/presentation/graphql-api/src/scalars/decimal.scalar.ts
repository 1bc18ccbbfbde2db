import { badInput, decimal, Money, type Decimal } from '@outlay/domain';
import { GraphQLScalarType, Kind } from 'graphql';

/** A float keeps any number of this many digits exactly. */
const SAFE_DIGITS = 15;

export const DecimalScalar = new GraphQLScalarType<Decimal, string>({
  name: 'Decimal',
  description: 'Takes 12, 12.5 or "12.50". Gives a string with the currency\'s digits: "12.50".',
  serialize: (value) => (value instanceof Money ? value.toDecimal() : decimal(String(value))),
  parseValue: (value) =>
    decimal(typeof value === 'number' ? exactText(value) : typeof value === 'string' ? value : ''),
  // A literal is read from the query's text, so it is never a float.
  parseLiteral: (node) =>
    decimal(
      node.kind === Kind.INT || node.kind === Kind.FLOAT || node.kind === Kind.STRING
        ? node.value
        : '',
    ),
});

function exactText(number: number): string {
  const text = String(number);
  if (text.replace(/\D/g, '').replace(/^0+/, '').length > SAFE_DIGITS) {
    throw badInput('amount', 'A JSON number that long may have lost digits. Send it as a string.');
  }
  return text;
}
