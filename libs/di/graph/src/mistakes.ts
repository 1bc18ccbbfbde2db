import { allWires, dependantsIn, type Dependant, type Wire, type Wiring } from './wiring';

export function findMistakes(wiring: Wiring): string[] {
  return [unmet, boundTwice, cycles, unused]
    .flatMap((find) => [...find(wiring)])
    .map((mistake) => `${wiring.name}: ${mistake}`);
}

function named({ implementation, key, module }: Dependant): string {
  return `${implementation} (${key ? `'${key}' ` : ''}in ${module})`;
}

function* unmet({ scopes }: Wiring): Generator<string> {
  for (const [depth, scope] of scopes.entries()) {
    for (const dependant of dependantsIn(scope)) {
      for (const key of dependant.needs) {
        const home = scopes.find(({ wires }) => wires.some((wire) => wire.key === key));
        const wire = home?.wires.find((each) => each.key === key);
        if (!home || !wire) {
          yield `${named(dependant)} needs '${key}', which no module binds. Bind it, and put its module in the module list.`;
        } else if (scopes.indexOf(home) > depth) {
          yield `${named(dependant)} is in the ${scope.name} scope, and would outlive ${named(wire)} of the ${home.name} scope, which it needs. Move its module to the ${home.name} scope.`;
        }
      }
    }
  }
}

function* boundTwice(wiring: Wiring): Generator<string> {
  const all = allWires(wiring);
  for (const key of new Set(all.map((wire) => wire.key))) {
    const wires = all.filter((wire) => wire.key === key);
    if (wires.length > 1) {
      yield `'${key}' is bound more than once: to ${wires.map(named).join(' and to ')}. Keep one, or swap one module for the other.`;
    }
  }
}

function* cycles(wiring: Wiring): Generator<string> {
  const byKey = new Map(allWires(wiring).map((wire) => [wire.key, wire]));
  const finished = new Set<Wire>();

  function* walk(wire: Wire | undefined, path: readonly Wire[]): Generator<string> {
    if (!wire || finished.has(wire)) return;
    if (path.includes(wire)) {
      const cycle = [...path.slice(path.indexOf(wire)), wire];
      yield `There is a cycle: ${cycle.map(named).join(' needs ')}. Move what they share into a class of its own.`;
      return;
    }
    for (const key of wire.needs) yield* walk(byKey.get(key), [...path, wire]);
    finished.add(wire);
  }

  for (const wire of byKey.values()) yield* walk(wire, []);
}

/** A binding is used if an entry point reaches it. Being needed by unused ones does not count. */
function* unused(wiring: Wiring): Generator<string> {
  const wires = allWires(wiring);
  const entryPoints = wiring.scopes.flatMap((scope) => scope.entryPoints);
  const reached = new Set(entryPoints.flatMap(({ needs }) => needs));
  for (const key of reached) {
    for (const wire of wires) if (wire.key === key) wire.needs.forEach((need) => reached.add(need));
  }
  for (const wire of wires) {
    if (!reached.has(wire.key)) yield `Nothing uses ${named(wire)}. Remove the binding.`;
  }
}
