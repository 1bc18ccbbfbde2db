import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import { figure, printTable, spread } from '../timing';

const REPORT = resolve('.cache/bench/tests.json');

const Vitest = z.object({
  testResults: z.array(
    z.object({
      name: z.string(),
      assertionResults: z.array(z.object({ fullName: z.string(), duration: z.number() })),
    }),
  ),
});

const LEVELS = {
  'a domain rule': /libs\/domain\//,
  'a view model': /browser\/.*(view-model|accounts|sign-in)\.test/,
  'a screen alone': /-screen\.test/,
  'a contract, through the use cases in memory': /through use cases/,
  'a contract, through GraphQL on PostgreSQL': /through GraphQL/,
};

/** Runs a part of the real suite with one worker, and reads the runners' own timings. */
export async function testCosts(): Promise<void> {
  const suites = [
    'libs/domain',
    'tests/integration/src/browser',
    'tests/contracts/src/expenses.test',
    'tests/contracts/src/budgets',
  ];
  run([
    'node_modules/vitest/vitest.mjs',
    'run',
    ...suites,
    '--maxWorkers=1',
    '--reporter=json',
    `--outputFile=${REPORT}`,
  ]);
  const tests = Vitest.parse(JSON.parse(readFileSync(REPORT, 'utf8'))).testResults.flatMap(
    ({ name, assertionResults }) =>
      assertionResults.map(({ fullName, duration }) => ({
        title: `${name} ${fullName}`,
        duration,
      })),
  );
  const levels = Object.entries(LEVELS).map(([level, pattern]) => ({
    level,
    samples: tests.filter(({ title }) => pattern.test(title)).map(({ duration }) => duration),
  }));

  const playwright = run([
    'node_modules/@playwright/test/cli.js',
    'test',
    'expense-',
    '--workers=1',
    '--reporter=json',
  ]);
  const specs = [...playwright.matchAll(/"status": "passed",\s+"duration": (\d+)/g)].map(([, ms]) =>
    Number(ms),
  );
  levels.push(
    { level: 'an end-to-end spec', samples: specs },
    { level: 'the reset between two specs', samples: await resets() },
  );

  const empty = levels.find(({ samples }) => samples.length === 0);
  if (empty) throw new Error(`No test was found for “${empty.level}”.`);

  printTable('What a test costs', [
    ['Level', 'Tests', 'ms: median (95th percentile)'],
    ...levels.map(({ level, samples }) => [level, figure(samples.length), spread(samples)]),
  ]);
}

/** Each time from a household with a year of sample data, which is more than most specs leave. */
async function resets(): Promise<number[]> {
  const { migratedPglite, TestServer } = await import('@outlay/testing');
  const server = await TestServer.start();
  const samples: number[] = [];
  for (let round = 0; round < 20; round++) {
    await (await server.signUp()).get('sampleData').add();
    const start = performance.now();
    await server.reset();
    samples.push(performance.now() - start);
  }
  await server.stop();
  // Left open, it would keep this process alive.
  await (await migratedPglite()).close();
  return samples;
}

function run(args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(`The tests failed, so their times mean nothing.\n${stderr}`);
  return stdout;
}
