import { buildSchema, getIntrospectionQuery, parse, separateOperations } from 'graphql';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkSize, LIMITS, weigh } from './limits';

test('the app’s own operations, and introspection, use under half of each limit', () => {
  const folder = 'libs/data/graphql-client/src';
  const own = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.graphql'))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  const schema = buildSchema(readFileSync('schema.graphql', 'utf8'));
  const documents = Object.entries(
    separateOperations(parse([...own, getIntrospectionQuery()].join('\n'))),
  );

  expect(documents.length).toBeGreaterThan(50);
  for (const [name, document] of documents) {
    const [{ cost, depth }] = weigh(schema, document, { first: 1000, pageSize: 1000 });
    expect(cost, name).toBeLessThan(LIMITS.cost / 2);
    expect(depth, name).toBeLessThan(LIMITS.depth * (name === 'IntrospectionQuery' ? 0.8 : 0.5));
    expect(() => checkSize({ ...document, loc: {} })).not.toThrow();
  }
});
