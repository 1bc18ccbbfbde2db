// Has the built `outlay inspect` read every statement in some folders, and compares what it prints
// with each folder's expected.json.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { differences, expectations, type Expectation, type Outcome } from './expectations';

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error('Name a folder that holds statements and expected.json.');

for (const folder of folders) {
  const files = expectations.parse(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')));
  let right = 0;
  for (const expected of files) {
    const faults = differences(inspect(folder, expected), expected);
    if (faults.length === 0) right++;
    else console.error(`${expected.file}: ${faults.join('; ')}`);
  }
  console.log(`${folder}: ${right} of ${files.length} statements are read as expected.`);
  if (right < files.length) process.exitCode = 1;
}

function inspect(folder: string, expected: Expectation): Outcome {
  const { flags = [], env = {} } = 'rule' in expected ? expected : {};
  const command = ['dist/outlay.js', 'inspect', join(folder, expected.file), '--json', ...flags];
  return spawnSync(process.execPath, command, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
}
