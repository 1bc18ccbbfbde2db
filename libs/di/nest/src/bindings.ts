import { Global, Module, type FactoryProvider, type Type } from '@nestjs/common';
import type { Binding } from '@outlay/di';

export type ServerModule = Type;

const declared = new WeakMap<object, readonly Binding[]>();

/**
 * Makes a Nest module of checked bindings. It is global because a layer may not import the
 * modules of the layer that serves it: only an app's module list brings the two together.
 */
export function Bindings(...bindings: readonly Binding[]): ClassDecorator {
  return (module) => {
    declared.set(module, bindings);
    Global()(module);
    Module({
      providers: bindings.map(providerOf),
      exports: bindings.map(({ key }) => key),
    })(module);
  };
}

/** A binding is an ordinary factory provider, under a string token. */
export function providerOf({ key, needs, make }: Binding): FactoryProvider<unknown> {
  const useFactory = (...dependencies: unknown[]) => make(dependencies);
  return { provide: key, inject: [...needs], useFactory };
}

export function bindingsOf(module: object): readonly Binding[] {
  return declared.get(module) ?? [];
}

/** A module made at run time, for values that are known only then, such as settings. */
export function serverModule(name: string, bindings: readonly Binding[]): ServerModule {
  @Bindings(...bindings)
  class RunTimeModule {}
  return Object.defineProperty(RunTimeModule, 'name', { value: name });
}

/** The one module that Nest boots. */
export function rootModule(modules: readonly ServerModule[]): ServerModule {
  @Module({ imports: [...modules] })
  class RootModule {}
  return RootModule;
}
