import { build } from 'esbuild';
import { rm } from 'node:fs/promises';

/**
 * Bundles for Node, and returns the files that went in.
 * @param {Record<string, string>} entryPoints
 * @param {string} outdir
 * @param {import('esbuild').BuildOptions} options
 */
export async function bundle(entryPoints, outdir, options) {
  await rm(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints,
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
  return Object.keys(metafile.inputs);
}
