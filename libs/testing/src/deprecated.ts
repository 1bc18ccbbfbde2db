import type { Binding } from '@outlay/di';
import { bindingsOf, serverModule, type ServerModule } from '@outlay/di-nest';

/** @deprecated Give `bindings` to `TestServer.start`, which uses Nest's `overrideProvider`. */
export function rebind(
  modules: readonly ServerModule[],
  bindings: readonly Binding[],
): ServerModule[] {
  const unknown = bindings.find(
    ({ key }) => !modules.flatMap(bindingsOf).some((bound) => bound.key === key),
  );
  if (unknown) throw new Error(`No module binds '${unknown.key}', so there is nothing to replace.`);
  return modules.map((module) => {
    const own = bindingsOf(module);
    const next = own.map((binding) => bindings.find(({ key }) => key === binding.key) ?? binding);
    return next.some((binding) => !own.includes(binding))
      ? serverModule(module.name, next)
      : module;
  });
}
