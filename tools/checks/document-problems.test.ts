import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { brokenLinks, staleExcerpts } from './document-problems';

const folder = mkdtempSync(join(tmpdir(), 'outlay-docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('a link needs its file and its heading', () => {
  file('other.md', '## Several processes, `one` database');
  const page = file(
    'page.md',
    '[a](other.md#several-processes-one-database) [b](other.md#gone) ![c](gone.png) `[d](code)`',
  );

  expect(brokenLinks(page)).toEqual([
    expect.stringContaining('other.md#gone'),
    expect.stringContaining('gone.png'),
  ]);
});

test.each([
  ['one();\ntwo();', 0],
  ['one();\n// …\nthree();', 0],
  ['one();\nthree();', 1],
  ['three();\n// …\none();', 1],
  ['on', 1],
])('the excerpt %j has %i problems', (excerpt, problems) => {
  const source = file('source.ts', '{\n  one();\n  two();\n  three();\n}\n');
  const page = file('page.md', `<!-- excerpt: ${source} -->\n\n\`\`\`ts\n${excerpt}\n\`\`\`\n`);

  expect(staleExcerpts(page)).toHaveLength(problems);
});
