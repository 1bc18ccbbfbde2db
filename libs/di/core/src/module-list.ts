interface Named {
  readonly name: string;
  /** For a module that names some of the bindings of a larger one. */
  readonly partOf?: Named;
}

/** One module to take out, and the one that takes its place. */
export type Swap<Module> = readonly [original: Module, replacement: Module];

/** A variant is the same module list with some modules swapped. */
export function swap<Module extends Named>(
  modules: readonly Module[],
  ...swaps: readonly Swap<Module>[]
): readonly Module[] {
  return swaps.reduce((list, [original, replacement]) => {
    // The larger module stays. In a client scope, the later binding of a key is the one used.
    if (list.some((module) => module === original.partOf)) return [...list, replacement];
    if (!list.includes(original)) {
      throw new Error(`${replacement.name} cannot replace ${original.name}: it is not installed.`);
    }
    return list.map((module) => (module === original ? replacement : module));
  }, modules);
}
