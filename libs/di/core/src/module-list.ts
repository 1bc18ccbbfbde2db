interface Named {
  readonly name: string;
}

/** One module to take out, and the one that takes its place. */
export type Swap<Module> = readonly [original: Module, replacement: Module];

/** A variant is the same module list with some modules swapped. */
export function swap<Module extends Named>(
  modules: readonly Module[],
  ...swaps: readonly Swap<Module>[]
): readonly Module[] {
  return swaps.reduce((list, [original, replacement]) => {
    if (!list.includes(original)) {
      throw new Error(`${replacement.name} cannot replace ${original.name}: it is not installed.`);
    }
    return list.map((module) => (module === original ? replacement : module));
  }, modules);
}
