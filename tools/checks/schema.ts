import { buildSchema, findBreakingChanges } from 'graphql';
import { copyFileSync, readFileSync } from 'node:fs';
import { report } from './report';

const BASELINE = 'tools/checks/baseline.graphql';
const read = (file: string) => buildSchema(readFileSync(file, 'utf8'));

if (process.argv.includes('--accept')) copyFileSync('schema.graphql', BASELINE);

report(
  findBreakingChanges(read(BASELINE), read('schema.graphql')).map(
    ({ description }) => `${description} That breaks clients: deprecate it, and add beside it.`,
  ),
  'The GraphQL schema keeps every promise of its baseline.',
);
