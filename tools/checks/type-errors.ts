import { explainBinding } from '@outlay/di-graph';
import { resolve } from 'node:path';
import ts from 'typescript';

/**
 * The type errors of a project, or of one more file in it. An error about a binding starts with
 * its class, its key and its module.
 */
export function typeErrors(project: string, extraSource?: string) {
  const config: unknown = ts.readConfigFile(`${project}/tsconfig.json`, (file) =>
    ts.sys.readFile(file),
  ).config;
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve(project));
  const extra = resolve(project, 'src/extra.ts');
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (resolve(file) === extra ? extraSource : ts.sys.readFile(file));
  const program = ts.createProgram(extraSource ? [...fileNames, extra] : fileNames, options, host);
  return program.getSemanticDiagnostics(program.getSourceFile(extra)).map((error) => ({
    message: ts.formatDiagnostic(error, host),
    explanation: explainBinding(error, program),
  }));
}
