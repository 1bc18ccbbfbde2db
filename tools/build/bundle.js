import { build } from 'esbuild';
import { rm } from 'node:fs/promises';

/**
 * Bundles our own code for Node. Packages stay outside, and are loaded from node_modules.
 * @param {Record<string, string>} entryPoints
 * @param {string} outdir
 */
export async function bundle(entryPoints, outdir) {
  await rm(outdir, { recursive: true, force: true });
  await build({
    entryPoints,
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    // The GraphQL schema and the wiring messages take their names from classes.
    keepNames: true,
    logLevel: 'warning',
  });
}
