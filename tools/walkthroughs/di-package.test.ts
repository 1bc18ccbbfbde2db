import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ScratchFolder } from './scratch-folder';
import { stepsIn } from './steps';

const PEERS = ['@nestjs', '@types/node', 'typed-inject', 'typescript', '.bin'];

const stockApp = stepsIn(readFileSync('tools/walkthroughs/stock-nest-app.md', 'utf8'));
const [adoption, mistakes] = readFileSync('libs/di/README.md', 'utf8')
  .split('## See it catch')
  .map(stepsIn);

const packed = new ScratchFolder();
beforeAll(async () => {
  await packed.run(`npm pack "${resolve('libs/di')}"`);
});
afterAll(() => packed.remove());

test.for(['module', 'commonjs'])('a stock Nest app of type %s follows the README', async (type) => {
  const app = new ScratchFolder();
  onTestFinished(() => app.remove());
  await app.follow([{ kind: 'file', path: 'package.json', text: JSON.stringify({ type }) }]);
  // The peers are linked from the workspace, so nothing is downloaded.
  await app.run(`npm install --legacy-peer-deps --no-audit "${packed.path}"/outlay-di-*.tgz`);
  for (const peer of PEERS) app.link(`node_modules/${peer}`);

  await app.follow([...stockApp, ...adoption]);

  expect(await app.run('node dist/main.js')).toMatch(/Hello World! It is \d{4}\./);
  await app.run(`node -e "require('@outlay/di/scopes'); require('@outlay/di/graph')"`);
  await app.follow(mistakes);
});
