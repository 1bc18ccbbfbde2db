import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bindingOf, swappedIn } from '../../apps/web/src/development/graph/graph';

const { server, browser } = JSON.parse(
  execFileSync(process.execPath, ['--import', 'tsx', 'tools/graph/print-variants.ts']).toString(),
);

test('the development server swaps only the outside services', () => {
  const keys = swappedIn(server.development, server.production).map(({ key }) => key);

  expect(keys).toEqual(['rateSource', 'bankFeeds']);
});

test('a key leads to the files of its type, its class and its module', () => {
  expect(bindingOf('database', server.test)).toMatchObject({
    typeFile: 'libs/data/prisma/src/database/database.ts',
    file: 'libs/testing/src/database/in-memory-database.ts',
    moduleFile: 'libs/testing/src/database/test-database.module.ts',
  });
});

test('a swap in the browser keeps the scope of the key', () => {
  expect(bindingOf('outbox', browser.test)).toMatchObject({
    module: 'MemoryStoresModule',
    scope: bindingOf('outbox', browser.production).scope,
  });
});
