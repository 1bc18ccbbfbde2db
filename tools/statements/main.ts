// Reads every statement in a folder, and compares it with that folder's expected.json.
import { clientModule, Scope } from '@outlay/di-scopes';
import { statementBindings } from '@outlay/statements';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { differences, expectations } from './expectations';

const folder = process.argv[2];
if (folder === undefined) throw new Error('Name a folder that holds statements and expected.json.');

const statements = Scope.open([clientModule('StatementsModule', statementBindings)]).get(
  'statements',
);
const files = expectations.parse(JSON.parse(await readFile(join(folder, 'expected.json'), 'utf8')));
let right = 0;
for (const expected of files) {
  const faults = await statements.read(await readFile(join(folder, expected.file))).then(
    (statement) => differences(statement, expected),
    (error: unknown) => [String(error)],
  );
  if (faults.length === 0) right++;
  else console.error(`${expected.file}: ${faults.join('; ')}`);
}
console.log(`${right} of ${files.length} statements are read as expected.`);
process.exitCode = right === files.length ? 0 : 1;
