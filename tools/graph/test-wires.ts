import { bindingsOf, type ServerModule } from '@outlay/di-nest';
import type { ClientModule } from '@outlay/di-scopes';
import { pathToFileURL } from 'node:url';
import { filesIn } from '../setup/files.js';
import { wiresOf } from './wiring';

/** What the test kit's modules bind. */
export async function testWires() {
  const files = filesIn('libs/testing/src').filter((file) => file.endsWith('.module.ts'));
  const loaded = await Promise.all<unknown>(files.map((file) => import(pathToFileURL(file).href)));
  const exported = loaded.flatMap((file): unknown[] => Object.values(file ?? {}));
  return {
    server: exported.filter(isClass).flatMap((module) => wiresOf(module.name, bindingsOf(module))),
    client: exported.filter(isClientModule).flatMap(({ name, bindings }) => wiresOf(name, bindings)),
  };
}

function isClass(exported: unknown): exported is ServerModule {
  return typeof exported === 'function';
}

function isClientModule(exported: unknown): exported is ClientModule {
  return typeof exported === 'object' && exported !== null && 'bindings' in exported;
}
