import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { filesIn } from '../build/files.js';
import { ScratchFolder } from './scratch-folder';
import { stepsIn } from './steps';

const SOURCE = ['apps', 'libs', 'prisma', 'tests'];
const NOT_SOURCE = [
  '.git',
  '.next',
  'out',
  'dist',
  'node_modules',
  'test-results',
  'playwright-report',
];

const sections = readFileSync('docs/tutorial.md', 'utf8')
  .split(/^## /m)
  .map((section) => ({ title: section.split('\n')[0], steps: stepsIn(section) }))
  .filter(({ steps }) => steps.length > 0);

function copyOfWorkspace() {
  const copy = new ScratchFolder({
    NX_ISOLATE_PLUGINS: 'false',
    // As under `nx e2e`, Playwright then uses the web app that is built already.
    NX_TASK_TARGET_TARGET: 'e2e',
  });
  const filter = (path) => !NOT_SOURCE.includes(basename(path));
  const topFiles = readdirSync('.').filter((name) => statSync(name).isFile());
  for (const name of [...SOURCE, 'bin', 'docs', 'tools', ...topFiles]) {
    cpSync(name, join(copy.path, name), { recursive: true, preserveTimestamps: true, filter });
  }
  copy.link('node_modules');
  copy.link('apps/web/out');
  return copy;
}

function sourceOf({ path }) {
  return SOURCE.flatMap((folder) => filesIn(join(path, folder)))
    .map((file) => relative(path, file))
    .filter((file) => !/generated|test-results|web.out/.test(file));
}

const modifiedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// In the clone of a reader who has done the tutorial, its steps cannot be done again.
describe.skipIf(existsSync('libs/domain/src/gift-ideas'))(
  'the tutorial',
  { timeout: 600_000 },
  () => {
    let copy;
    beforeAll(() => void (copy = copyOfWorkspace()));
    afterAll(() => copy.remove());

    test.for(sections)('$title', ({ steps }) => copy.follow(steps));

    test('the generator refuses a name that is taken', () =>
      copy.run('npx nx g feature account', { fails: true, prints: ['"account" is taken'] }));

    test('a feature is at most 16 files', () => {
      const files = sourceOf(copy).filter((file) => /gift[-_]idea/.test(file));

      expect(files.length).toBeLessThanOrEqual(16);
    });

    test('what was generated and written passes the checks', async () => {
      // `npm run check` has seen the other files already.
      const touched = sourceOf(copy)
        .filter((file) => /\.tsx?$/.test(file))
        .filter((file) => modifiedAt(join(copy.path, file)) > modifiedAt(file) + 1)
        .map((file) => `"${file}"`)
        .join(' ');

      await copy.run('npx tsc -p apps/e2e && npx tsc -p tests/integration');
      await copy.run(
        `npx eslint --max-warnings=0 --parser-options project:tsconfig.json ${touched}`,
      );
      await copy.run(`npx prettier --check ${touched}`);
      await copy.run('npx knip');
    });
  },
);
