import ts from 'typescript';
import { report } from './report';
import { compile, describeErrors } from './type-errors';

// Given files, it reports on those alone.
const named = process.argv.slice(2);
const program = compile();
const errors =
  named.length === 0
    ? ts.getPreEmitDiagnostics(program)
    : named.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));

report(describeErrors(errors, program), 'The types are sound.');
