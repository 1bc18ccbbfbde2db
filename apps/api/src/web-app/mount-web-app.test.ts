import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { rootModule } from '@outlay/di-nest';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { mountWebApp } from './mount-web-app';

const folder = mkdtempSync(join(tmpdir(), 'outlay-web-'));
const files = {
  'secret.txt': 'Not part of the app',
  'out/index.html': 'Home<script>start()</script><script src="/_next/static/app.js"></script>',
  'out/expenses.html': 'Expenses',
  'out/expenses/payload.txt': 'Payload',
  'out/404.html': 'Not found',
  'out/_next/static/app.js': 'app()',
  'out/_next/static/app.js.gz': gzipSync('app()'),
};
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}
const server = await NestFactory.create(rootModule([]), new FastifyAdapter(), { logger: false });
await mountWebApp(server, join(folder, 'out'));
await server.init();
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

test.each([
  ['/expenses?search=tea', 200, 'Expenses'],
  ['/expenses/', 200, 'Expenses'],
  ['/expenses/payload.txt', 200, 'Payload'],
  ['/nowhere', 404, 'Not found'],
  ['/..%2Fsecret.txt', 404, 'Not found'],
])('%s answers %i', async (url, statusCode, body) => {
  expect(await server.inject({ url })).toMatchObject({ statusCode, body });
});

test('a page may run the inline scripts that it was built with, and no other', async () => {
  const { headers } = await server.inject({ url: '/' });

  const hash = createHash('sha256').update('start()').digest('base64');
  expect(headers['content-security-policy']).toContain(`script-src 'self' 'sha256-${hash}';`);
  expect(headers['content-security-policy']).not.toContain('upgrade-insecure-requests');
  expect(headers).toMatchObject({
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
  });
});

test('a script comes compressed, to be kept for good', async () => {
  const { headers, rawPayload } = await server.inject({
    url: '/_next/static/app.js',
    headers: { 'accept-encoding': 'gzip' },
  });

  expect(gunzipSync(rawPayload).toString()).toBe('app()');
  expect(headers['cache-control']).toContain('immutable');
  expect(headers['content-security-policy']).toBe("default-src 'none';frame-ancestors 'none'");
});
