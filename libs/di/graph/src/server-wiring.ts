import { NestFactory } from '@nestjs/core';
import { bindingsOf, rootModule, type ServerModule } from '@outlay/di-nest';
import { listOf, metadataOf, read } from './metadata';
import { wiresOf, type Dependant, type Wiring } from './wiring';

export function serverWiring(
  modules: readonly ServerModule[],
  lookups: readonly Dependant[],
): Wiring {
  const wires = modules.flatMap((module) => wiresOf(module.name, bindingsOf(module)));
  const entryPoints = [...modules.flatMap(madeByNest), ...lookups];
  return { name: 'Server', scopes: [{ name: 'process', wires, entryPoints }] };
}

/** Resolvers, controllers, and the options of the modules of Nest's that a module imports. */
function madeByNest(module: ServerModule): Dependant[] {
  if (bindingsOf(module).length > 0) return [];
  const declared = (part: string) => metadataOf(module, part);
  const imported = declared('imports').flatMap((each) => listOf(read(each, 'providers')));
  return [...declared('providers'), ...declared('controllers'), ...imported].flatMap((provider) => {
    const made = read(provider, 'useClass') ?? provider;
    const needs = listOf(read(made, 'inject')).filter((key) => typeof key === 'string');
    const name = read(read(made, 'useFactory') ?? made, 'name');
    return needs.length > 0 ? [{ implementation: String(name), module: module.name, needs }] : [];
  });
}

/** Nest's own opinion, for providers that are not ours. A preview constructs nothing. */
export async function previewBoot(modules: readonly ServerModule[]): Promise<string[]> {
  try {
    const options = { preview: true, abortOnError: false, logger: false } as const;
    await NestFactory.createApplicationContext(rootModule(modules), options);
    return [];
  } catch (error) {
    return [`Server: ${error instanceof Error ? error.message : String(error)}`];
  }
}
