import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { printSchema } from 'graphql';
import { operationTypes } from './operation-types';
import { schemaFromResolvers } from './schema';

const SCHEMA = 'schema.graphql';
const CLIENT = 'libs/data/graphql-client/src';

const schema = await schemaFromResolvers();
const schemaText = `# Generated from the resolvers by \`npm run generate\`.\n\n${printSchema(schema)}\n`;

if (process.argv.includes('--check')) {
  if ((await readFile(SCHEMA, 'utf8')) !== schemaText) {
    console.error(
      `${SCHEMA} does not match the resolvers. Run \`npm run generate\` and commit it.`,
    );
    process.exitCode = 1;
  }
} else {
  // Set-up writes only what git ignores, or it would hide a stale schema from the check.
  if (!process.argv.includes('--keep-schema')) await writeFile(SCHEMA, schemaText);
  const operations = `${CLIENT}/generated/operations.ts`;
  await mkdir(dirname(operations), { recursive: true });
  await writeFile(operations, await operationTypes(schema, CLIENT));
  console.log(`${SCHEMA} and the operation types are written.`);
}
