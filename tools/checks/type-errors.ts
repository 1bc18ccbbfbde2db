import ts from 'typescript';
import { explainBinding } from '../graph/explain-binding';

/** The workspace's source, or else these texts, by file name, and what they import. */
export function compile(texts?: Readonly<Record<string, string>>): ts.Program {
  const config: unknown = ts.readConfigFile('tsconfig.json', (file) =>
    ts.sys.readFile(file),
  ).config;
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    process.cwd(),
  );
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.readFile = (file) => texts?.[file] ?? ts.sys.readFile(file);
  const roots = texts ? Object.keys(texts) : fileNames;
  return ts.createProgram(roots, options, host, undefined, errors);
}

/** The compiler's messages. One about a binding starts with its class, its key and its module. */
export function describeErrors(errors: readonly ts.Diagnostic[], program: ts.Program): string[] {
  const host = ts.createCompilerHost(program.getCompilerOptions());
  return errors.map((error) =>
    [explainBinding(error, program), ts.formatDiagnostic(error, host)].filter(Boolean).join('\n'),
  );
}
