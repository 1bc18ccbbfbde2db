import { buildSchema, findBreakingChanges } from 'graphql';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import base from '../../tsconfig.base.json';
import { report } from './report';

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
const schema = read('schema.graphql');
const releasedSchemas = readdirSync('tools/checks')
  .filter((name) => /^baseline(-\d+)?\.graphql$/.test(name))
  .map((name) => read(`tools/checks/${name}`));

const breaks = new Set([
  ...releasedSchemas
    .flatMap((released) => findBreakingChanges(buildSchema(released), buildSchema(schema)))
    .map(({ description }) => description),
  ...read(EXPORTS)
    .trim()
    .split('\n')
    .filter((name) => !exported.includes(name))
    .map((name) => `${name} is no longer exported.`),
]);

// A release only adds to what is promised, so that no break can be accepted by mistake.
if (process.argv.includes('--accept') && breaks.size === 0) {
  if (!releasedSchemas.includes(schema))
    writeFileSync(`tools/checks/baseline-${releasedSchemas.length + 1}.graphql`, schema);
  writeFileSync(EXPORTS, exported.join('\n') + '\n');
}

report(
  [...breaks].map((what) => `${what} That breaks programs: deprecate it, and add beside it.`),
  'The GraphQL schema and the libraries keep every name that was released.',
);
