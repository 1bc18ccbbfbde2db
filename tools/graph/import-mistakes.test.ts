import { createProjectGraphAsync } from '@nx/devkit';
import { ESLint } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import { importsFrom } from './imports';
import { reachableTestCode } from './test-code';

await createProjectGraphAsync();
const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });

test.each([
  ['libs/application/src/index.ts', 'DatabaseModule', '@outlay/prisma', 'layer:application'],
  ['libs/presentation/ui/src/index.ts', 'TabsModule', '@outlay/browser', 'layer:presentation'],
  ['apps/web/src/modules.ts', 'DatabaseModule', '@outlay/prisma', 'runs:browser'],
])('an import across layers: %s may not have %s', async (filePath, name, library, tag) => {
  const [{ messages }] = await eslint.lintText(`export { ${name} } from '${library}';`, {
    filePath,
  });

  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringMatching(`${name}.*${library}.*"${tag}"`),
  ]);
});

test.each([
  ['Server', 'TestDatabaseModule', '@outlay/testing'],
  ['Server', 'developmentModules', '../../apps/api/src/development-modules'],
  ['Browser', 'developmentModules', '../../apps/web/src/gallery/modules'],
])('test or development code in the %s: %s', async (program, name, from) => {
  mkdirSync('.cache', { recursive: true });
  const folder = mkdtempSync('.cache/mistake-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/modules.ts`, `export { ${name} } from '${from}';`);
  writeFileSync(`${folder}/main.ts`, `await import('./modules');`);

  expect(reachableTestCode(program, await importsFrom([`${folder}/main.ts`]))).toEqual([
    expect.stringContaining(`${program}: ${folder}/modules.ts imports ${name} from`),
  ]);
});
