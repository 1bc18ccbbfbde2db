import { readFileSync } from 'node:fs';

const sourcesByBundle = new Map<string, string[]>();

/** Where a line of the built server came from. esbuild names each source file above its code. */
export function sourceOf(url: string, lineNumber: number): string {
  if (!url.includes('/dist/')) return url;
  const sources = sourcesByBundle.get(url) ?? sourcesIn(url);
  sourcesByBundle.set(url, sources);
  return sources[lineNumber] ?? '';
}

function sourcesIn(url: string): string[] {
  let source = '';
  return readFileSync(new URL(url), 'utf8')
    .split('\n')
    .map((line) => (source = /^\/\/ ((?:node_modules|libs|apps)\/\S+)$/.exec(line)?.[1] ?? source));
}
