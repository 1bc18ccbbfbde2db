import { readFileSync } from 'node:fs';
import { readDeclarations } from '../graph/declarations';
import { isTestOrDevelopmentCode } from '../graph/test-code';
import { filesIn } from '../setup/files.js';
import { report } from './report';

// The graph check reads the imports. This reads what was built from them, whatever built it.
const built = ['dist', 'apps/web/out'].flatMap(filesIn).filter((file) => !/\.(br|gz)$/.test(file));

const giveaways = [
  'Gallery of screens',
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

report(
  built.length === 0 ? ['Nothing is built. Run "npm run build".'] : built.flatMap(strays),
  `None of the ${built.length} built files holds test or development code.`,
);
