import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as typescript from '@graphql-codegen/typescript';
import * as typescriptOperations from '@graphql-codegen/typescript-operations';
import { parse, printSchema, type GraphQLSchema } from 'graphql';

const PREAMBLE = `import type * as Domain from '@outlay/domain';
import type { Wire } from '../transport/scalars';
`;

const config = {
  enumsAsTypes: true,
  immutableTypes: true,
  skipTypename: true,
  useTypeImports: true,
  onlyOperationTypes: true,
  strictScalars: true,
  avoidOptionals: { field: true },
  // A scalar goes out as a domain value, and comes in as a type that only its adapter takes.
  scalars: {
    Decimal: { input: 'Domain.Decimal', output: "Wire<'Decimal'>" },
    Date: { input: 'Domain.CalendarDate', output: "Wire<'Date'>" },
    DateTime: { input: 'globalThis.Date', output: "Wire<'DateTime'>" },
  },
};

/** Typed documents for every `.graphql` file under a folder, checked against the schema. */
export async function operationTypes(schema: GraphQLSchema, folder: string): Promise<string> {
  const files = (await readdir(folder, { recursive: true }))
    .filter((file) => file.endsWith('.graphql'))
    .sort();
  const documents = await Promise.all(
    files.map(async (location) => ({
      location,
      document: parse(await readFile(join(folder, location), 'utf8')),
    })),
  );
  const pluginMap = { typescript, typescriptOperations, typedDocumentNode };
  const plugins = Object.keys(pluginMap).map((name) => ({ [name]: {} }));
  const code = await codegen({
    filename: 'operations.ts',
    schema: parse(printSchema(schema)),
    documents,
    config,
    plugins,
    pluginMap,
  });
  return PREAMBLE + code;
}
