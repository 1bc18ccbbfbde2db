import { buildSchema, findBreakingChanges } from 'graphql';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import base from '../../tsconfig.base.json';
import { report } from './report';

const SCHEMA = 'tools/checks/baseline.graphql';
const EXPORTS = 'tools/checks/baseline-exports.txt';
const read = (file: string) => readFileSync(file, 'utf8');

/** A line such as `@outlay/domain Money` for each name that each entry point exports. */
function exportedNames(): string[] {
  const { paths } = base.compilerOptions;
  const { options } = ts.convertCompilerOptionsFromJson(
    { module: 'preserve', jsx: 'react-jsx', allowJs: true, noLib: true },
    '.',
  );
  const program = ts.createProgram(Object.values(paths).flat(), {
    ...options,
    paths,
    pathsBasePath: process.cwd(),
  });
  const checker = program.getTypeChecker();
  return Object.entries(paths).flatMap(([library, [path = '']]) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    const names = module ? checker.getExportsOfModule(module) : [];
    return names.map(({ name }) => `${library} ${name}`).sort();
  });
}

const exported = exportedNames();
if (process.argv.includes('--accept')) {
  copyFileSync('schema.graphql', SCHEMA);
  writeFileSync(EXPORTS, exported.join('\n') + '\n');
}

const breaks = [
  ...findBreakingChanges(buildSchema(read(SCHEMA)), buildSchema(read('schema.graphql'))).map(
    ({ description }) => description,
  ),
  ...read(EXPORTS)
    .trim()
    .split('\n')
    .filter((name) => !exported.includes(name))
    .map((name) => `${name} is no longer exported.`),
];
report(
  breaks.map((what) => `${what} That breaks programs: deprecate it, and add beside it.`),
  'The GraphQL schema and the libraries keep every name of the last release.',
);
