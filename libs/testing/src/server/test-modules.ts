import { productionModules } from '@outlay/api';
import { FixedRateSourceModule } from '@outlay/api/development';
import { swap, type Binding, type Key, type Swap } from '@outlay/di';
import { bindingsOf, serverModule, type ServerModule } from '@outlay/di-nest';
import { RateSourceModule } from '@outlay/ecb';
import { DatabaseModule } from '@outlay/prisma';
import { ClockModule, LogModule, SchedulerModule } from '@outlay/system';
import { TestDatabaseModule } from '../database/test-database.module';
import { FixedClockModule } from '../fakes/fixed-clock.module';
import { MemoryLogModule } from '../fakes/memory-log.module';
import { NoSchedulerModule } from '../fakes/no-scheduler.module';

export const testSwaps: readonly Swap<ServerModule>[] = [
  [DatabaseModule, TestDatabaseModule],
  [ClockModule, FixedClockModule],
  [LogModule, MemoryLogModule],
  [RateSourceModule, FixedRateSourceModule],
  [SchedulerModule, NoSchedulerModule],
];

/** The composition root of the server in tests. */
export const testModules = swap(productionModules, ...testSwaps);

/** The module that binds a key, for a test that wants to swap it. */
export function moduleOf(key: Key): ServerModule {
  const module = testModules.find((each) => bindingsOf(each).some((bound) => bound.key === key));
  if (!module) throw new Error(`No module binds '${key}'.`);
  return module;
}

/** Puts each binding in the place of the one with its key, in whichever module that is. */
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

export { serverModule };
