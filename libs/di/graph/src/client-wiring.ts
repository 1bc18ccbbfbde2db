import type { ClientModule } from '@outlay/di-scopes';
import { wiresOf, type Dependant, type Wiring } from './wiring';

/** `scopes` names each module list, outermost first. Entry points ask the innermost. */
export function clientWiring(
  name: string,
  scopes: Readonly<Record<string, readonly ClientModule[]>>,
  lookups: readonly Dependant[],
): Wiring {
  return {
    name,
    scopes: Object.entries(scopes).map(([scope, modules], depth, all) => ({
      name: scope,
      wires: modules.flatMap((module) => wiresOf(module.name, module.bindings)),
      entryPoints: depth === all.length - 1 ? lookups : [],
    })),
  };
}
