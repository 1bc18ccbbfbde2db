import { bindingsOf, type ServerModule } from '@outlay/di-nest';
import { listOf, metadataOf, read } from './metadata';
import { findMistakes } from './mistakes';
import { previewBoot } from './server-wiring';
import { wiresOf, type Dependant, type Wire } from './wiring';

interface NestModule {
  readonly name: string;
  readonly type: unknown;
  readonly providers: readonly unknown[];
}

/**
 * The graph check for a Nest app in which only some modules are made of bindings. It constructs
 * nothing. `lookups` are the keys that the app fetches with `app.get`.
 */
export async function checkApp(root: ServerModule, lookups: string[] = []): Promise<string[]> {
  const modules = await modulesFrom(root, new Set());
  const bound = modules.flatMap(({ name, type }) =>
    typeof type === 'function' ? wiresOf(name, bindingsOf(type)) : [],
  );
  const needed = new Set(bound.flatMap(({ needs }) => needs));
  const wires = [...bound, ...modules.flatMap(exposedBy).filter(({ key }) => needed.has(key))];

  // Any other token of an ordinary provider is for Nest to find.
  const isKey = (token: string) => wires.some(({ key }) => key === token);
  const entryPoints = [
    ...modules.flatMap(dependantsIn).map((each) => ({ ...each, needs: each.needs.filter(isKey) })),
    { implementation: 'The app', module: root.name, needs: lookups },
  ];
  const mistakes = findMistakes({ name: root.name, scopes: [{ name: 'app', wires, entryPoints }] });
  return mistakes.length > 0 ? mistakes : previewBoot([root]);
}

/** An import is a class, a dynamic module, a promise of one, or a `forwardRef`. */
async function modulesFrom(imported: unknown, seen: Set<unknown>): Promise<NestModule[]> {
  const forwardRef = read(imported, 'forwardRef');
  const entry: unknown = await (forwardRef instanceof Function ? forwardRef.call(null) : imported);
  const type = read(entry, 'module') ?? entry;
  const isNew = !seen.has(type);
  if (seen.has(entry)) return [];
  seen.add(entry).add(type);

  const declared = (part: string) => [
    ...(isNew ? metadataOf(type, part) : []),
    ...(entry === type ? [] : listOf(read(entry, part))),
  ];
  const providers = [...declared('providers'), ...declared('controllers')];
  const modules: NestModule[] = [{ name: nameOf(type), type, providers }];
  for (const each of declared('imports')) modules.push(...(await modulesFrom(each, seen)));
  return modules;
}

function exposedBy({ name: module, providers }: NestModule): Wire[] {
  return providers.flatMap((provider) => {
    const key = read(provider, 'provide');
    const existing = read(provider, 'useExisting');
    if (typeof key !== 'string' || !existing) return [];
    return [{ key, kind: 'class', implementation: nameOf(existing), module, needs: [] }];
  });
}

function dependantsIn({ name: module, type, providers }: NestModule): Dependant[] {
  if (typeof type === 'function' && bindingsOf(type).length > 0) return [];
  return [type, ...providers].map((provider) => {
    const made = read(provider, 'useClass') ?? provider;
    const tokens = [
      ...metadataOf(made, 'self:paramtypes').map((parameter) => read(parameter, 'param')),
      ...metadataOf(made, 'self:properties_metadata').map((property) => read(property, 'type')),
      ...listOf(read(provider, 'inject')).map((token) => read(token, 'token') ?? token),
      read(provider, 'useExisting'),
    ];
    const needs = tokens.filter((token) => typeof token === 'string');
    return { implementation: nameOf(made), module, needs };
  });
}

function nameOf(type: unknown): string {
  return String(read(type, 'name'));
}
