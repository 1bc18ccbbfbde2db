import { readFileSync, writeFileSync } from 'node:fs';

/** Ends a check: prints each problem, and fails if there is one. */
export function report(problems: readonly string[], allIsWell: string): void {
  for (const problem of problems) console.error(problem);
  if (problems.length === 0) console.log(allIsWell);
  process.exitCode = problems.length === 0 ? 0 : 1;
}

/** Writes a generated file that is committed. With `--check`, it fails if the file would change. */
export function keepCurrent(file: string, text: string, command: string): void {
  if (!process.argv.includes('--check')) {
    writeFileSync(file, text);
    console.log(`Wrote ${file}.`);
    return;
  }
  const isCurrent = readFileSync(file, 'utf8') === text;
  report(
    isCurrent ? [] : [`${file} is out of date. Run "${command}", and commit it.`],
    `${file} is current.`,
  );
}
