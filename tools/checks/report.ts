/** Ends a check: prints each problem, and fails if there is one. */
export function report(problems: readonly string[], allIsWell: string): void {
  for (const problem of problems) console.error(problem);
  if (problems.length === 0) console.log(allIsWell);
  process.exitCode = problems.length === 0 ? 0 : 1;
}
