import { program } from './program';

try {
  await program().parseAsync();
} catch (error) {
  console.error(error instanceof Error ? error.message : String(error));
  // A command may have chosen another code already.
  process.exitCode ||= 1;
}
