import { transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const SPECS = new URL('.', import.meta.url).href;
const compilerOptions = { experimentalDecorators: true, verbatimModuleSyntax: true };

/**
 * A Node module hook. The specs boot the real server, and Playwright cannot compile Nest's
 * decorators, so esbuild compiles the code that they import.
 */
export async function load(url, context, next) {
  if (!url.endsWith('.ts') || url.startsWith(SPECS)) return next(url, context);
  const sourcefile = fileURLToPath(url);
  const { code } = await transform(await readFile(sourcefile), {
    loader: 'ts',
    target: 'node20',
    sourcefile,
    sourcemap: 'inline',
    tsconfigRaw: { compilerOptions },
  });
  return { format: 'module', source: code, shortCircuit: true };
}
