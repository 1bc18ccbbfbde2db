import { OutlayError } from '@outlay/domain';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pagePolicy } from './page-policy';

export interface BuiltFile {
  readonly name: string;
  readonly headers: Readonly<Record<string, string>>;
}

/** Every file of the built web app, by the path that it answers to. Nothing else can be served. */
export function builtFiles(folder: string): Map<string, BuiltFile> {
  if (!existsSync(folder)) {
    throw new OutlayError('UNAVAILABLE', 'The web app has not been built. Run "npm start".');
  }
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll(sep, '/'))
    .filter((name) => !/\.(br|gz)$/.test(name) && statSync(join(folder, name)).isFile())
    .map((name) => ({ name, headers: headersOf(folder, name) }));
  return new Map(files.map((file) => [file.name.replace(/(^index)?\.html$/, ''), file]));
}

function headersOf(folder: string, name: string): Record<string, string> {
  // These have a hash of their content in their name.
  if (name.startsWith('_next/static/')) {
    return { 'cache-control': 'public, max-age=31536000, immutable' };
  }
  // A service worker's requests fall under the policy of its own file.
  if (name === 'sw.js')
    return { 'cache-control': 'no-cache', 'content-security-policy': `default-src 'self'` };
  if (!name.endsWith('.html')) return { 'cache-control': 'no-cache' };
  return {
    'cache-control': 'no-cache',
    'content-security-policy': pagePolicy(readFileSync(join(folder, name), 'utf8')),
  };
}
