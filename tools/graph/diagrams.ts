import { groupBy } from '@outlay/domain';
import type { Declarations } from './declarations';
import { flowchart, sortedSet, type Arrow } from './flowchart';
import type { Imports } from './imports';
import { allWires, dependantsIn, type Dependant, type Wiring } from './wiring';

const SHARED_BY_ALL = /^(domain|di\/)/;
/** A module that more than this many others need is left out of the small diagrams. */
const WIDELY_NEEDED = 6;

function libraryOf(file: string): string {
  return file.replace(/^libs\//, '').replace(/\/src\/.*/, '');
}

export function librariesDiagram(imports: Imports): string {
  const isOurs = (file: string) => file.includes('/src/') && !SHARED_BY_ALL.test(libraryOf(file));
  const arrows = Object.entries(imports).flatMap(([file, { imports: targets }]) =>
    targets
      .filter(({ path, external }) => !external && isOurs(file) && isOurs(path))
      .map(({ path }): Arrow => [libraryOf(file), libraryOf(path)]),
  );
  const libraries = sortedSet(arrows.flat());
  return flowchart({
    arrows,
    boxes: groupBy(
      libraries.filter((library) => library.includes('/')),
      (library) => library.replace(/\/.*/, ''),
    ),
    label: (library) => library.replace(/.*\//, ''),
  });
}

/** An arrow from each dependant to each binding that it needs, between nodes of your choice. */
function arrowsOf(wiring: Wiring, nodeOf: (each: Dependant) => string): Arrow[] {
  const byKey = new Map(allWires(wiring).map((wire) => [wire.key, wire]));
  return wiring.scopes.flatMap(dependantsIn).flatMap((dependant) =>
    dependant.needs.flatMap((key): Arrow[] => {
      const wire = byKey.get(key);
      return wire ? [[nodeOf(dependant), nodeOf(wire)]] : [];
    }),
  );
}

/** Each scope is a box, and in it each library's modules are one node. */
export function scopesDiagram(wiring: Wiring, { fileOfModule }: Declarations): string {
  const nodeOf = (dependant: Dependant) => {
    const scope = wiring.scopes.find((each) => dependantsIn(each).includes(dependant));
    return `${scope?.name ?? ''}:${libraryOf(fileOfModule.get(dependant.module) ?? dependant.module)}`;
  };
  const nodes = sortedSet(wiring.scopes.flatMap(dependantsIn).map(nodeOf));
  const wires = groupBy(allWires(wiring), nodeOf);
  return flowchart({
    arrows: arrowsOf(wiring, nodeOf),
    boxes: groupBy(nodes, (node) => `${node.replace(/:.*/, '')} scope`),
    label: (node) => {
      const count = wires.get(node)?.length;
      return `${node.replace(/.*:/, '')}<br>${count ? `bindings: ${count}` : 'entry points'}`;
    },
  });
}

/** One small diagram for each feature folder: its modules, and those that they need. */
export function featureDiagrams(wiring: Wiring, { fileOfModule }: Declarations) {
  const all = arrowsOf(wiring, ({ module }) => module).filter(
    ([from, to]) => from !== to && fileOfModule.has(from),
  );
  const leftOut = [...groupBy(all, ([, to]) => to)]
    .filter(([, arrows]) => new Set(arrows.map(([from]) => from)).size > WIDELY_NEEDED)
    .map(([module]) => module);
  const featureOf = (module: string) => /\/src\/([\w-]+)/.exec(fileOfModule.get(module) ?? '')?.[1];
  const isShown = ([from, to]: Arrow) => !leftOut.includes(to) || featureOf(from) === featureOf(to);
  const byFeature = groupBy(all.filter(isShown), ([from]) => featureOf(from) ?? '');
  return {
    leftOut: leftOut.sort(),
    diagrams: sortedSet(byFeature.keys()).map((feature) => ({
      feature,
      diagram: flowchart({ arrows: byFeature.get(feature) ?? [] }),
    })),
  };
}
