import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { filesIn } from '../build/files.js';
import { bin } from '../setup/run.js';

const SOURCE = ['apps', 'libs', 'prisma', 'tests'];
const scratch = mkdtempSync(join(tmpdir(), 'outlay-scratch-'));
const filter = (path) => !['.next', 'out', 'dist', 'node_modules'].includes(basename(path));
const topFiles = readdirSync('.').filter((name) => name !== '.git' && statSync(name).isFile());
for (const name of [...SOURCE, 'bin', 'docs', 'tools', ...topFiles]) {
  cpSync(name, join(scratch, name), { recursive: true, preserveTimestamps: true, filter });
}
symlinkSync(resolve('node_modules'), join(scratch, 'node_modules'), 'junction');
afterAll(() => rmSync(scratch, { recursive: true }));

async function run(...args) {
  const { PATH, HOME } = process.env;
  const child = spawn(process.execPath, args, { cwd: scratch, env: { PATH, HOME, NO_COLOR: '1' } });
  const [out, errors] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { isOk: child.exitCode === 0, output: out + errors };
}

async function passes(...args) {
  const { isOk, output } = await run(...args);
  expect(isOk, output).toBe(true);
  return output;
}

const modifiedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

test('a name that is taken is refused', async () => {
  expect(await run(bin('nx'), 'g', 'feature', 'account')).toEqual({
    isOk: false,
    output: expect.stringContaining('"account" is taken'),
  });
});

test('a generated feature passes the checks and its own tests', { timeout: 600_000 }, async () => {
  // The generator ends by writing the schema and the graph, and fails if the wiring is unsound.
  const changes = await passes(bin('nx'), 'g', 'feature', 'scratch-goal');
  expect(changes.match(/^CREATE /gm).length).toBeLessThanOrEqual(16);

  // `npm run check` has seen the other files already.
  const touched = SOURCE.flatMap((folder) => filesIn(join(scratch, folder)))
    .map((file) => relative(scratch, file))
    .filter((file) => /\.tsx?$/.test(file) && !file.includes('generated'))
    .filter((file) => modifiedAt(join(scratch, file)) > modifiedAt(file) + 1);
  await passes(bin('nx'), 'run-many', '-t', 'typecheck', '-p', 'api', 'web', 'e2e', 'integration');
  await passes(bin('eslint'), '--max-warnings=0', ...touched);
  await passes(bin('prettier'), '--check', ...touched);
  await passes(bin('knip'));

  const tests = await passes(
    bin('vitest'),
    'run',
    '--reporter=default',
    'scratch-goals',
    'access.test',
  );
  expect(tests).toContain('scratch-goals.test.ts');
  expect(tests).toContain('scratch-goals-view-model.test.ts');
});
