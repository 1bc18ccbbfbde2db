import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { readDeclarations } from '../graph/declarations';
import { isTestOrDevelopmentCode } from '../graph/test-code';
import { filesIn } from '../build/files.js';
import { report } from './report';

// The graph check reads the imports. This reads what was built from them, whatever built it.
const built = ['dist', 'apps/web/out'].flatMap(filesIn).filter((file) => !/\.(br|gz)$/.test(file));

const { packages } = z
  .object({ packages: z.record(z.string(), z.object({ dev: z.boolean().optional() })) })
  .parse(JSON.parse(readFileSync('package-lock.json', 'utf8')));

const giveaways = [
  'Gallery of screens',
  'graph.json',
  'elkjs',
  'pglite',
  '@vitest',
  '@playwright',
  ...[...readDeclarations().fileOfModule]
    .filter(([, file]) => isTestOrDevelopmentCode(file))
    .map(([module]) => module),
];

function strays(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  // esbuild writes the path of each source file above its code.
  const sources = text.match(/(?<=^\/\/ )\S+\.tsx?$/gm) ?? [];
  return [
    ...sources.filter(isTestOrDevelopmentCode),
    ...giveaways.filter((word) => new RegExp(`(?<!\\w)${word}\\b`).test(text)),
  ].map((stray) => `${file} holds ${stray}, which is test or development code.`);
}

/** An audit or a bill of materials sees only what the lockfile does not mark for development. */
function unlisted(file: string): string[] {
  const bundled =
    readFileSync(file, 'utf8').match(/(?<=^\/\/ )\S*node_modules\/(@[^/]+\/)?[^/]+/gm) ?? [];
  return [...new Set(bundled)]
    .filter((folder) => packages[folder]?.dev)
    .map((folder) => `${file} holds ${folder}. List it under dependencies in package.json.`);
}

report(
  [...built.flatMap(strays), ...built.flatMap(unlisted)],
  `None of the ${built.length} built files holds test or development code.`,
);
