import { registerEnumType } from '@nestjs/graphql';

/** A GraphQL enum from one of the domain's closed sets. */
export function enumOf(name: string, values: readonly string[], description?: string): object {
  const type = Object.fromEntries(values.map((value) => [value, value]));
  registerEnumType(type, { name, description });
  return type;
}
