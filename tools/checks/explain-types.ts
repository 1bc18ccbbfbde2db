import { typeErrors } from './type-errors';

// Runs after tsc has refused a project. Its message about a binding names types, not the wiring.
for (const { explanation } of typeErrors(process.argv[2] ?? '.')) {
  if (explanation) console.error(explanation);
}
process.exitCode = 1;
