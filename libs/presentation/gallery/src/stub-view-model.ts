import { recipe, type Binding, type Key, type Ports } from '@outlay/di';
import { ViewModel } from '@outlay/view-models';

type Made<P extends Key> = Ports[P] extends (argument: never) => infer T ? T : Ports[P];
type StateOf<P extends Key> = Made<P> extends ViewModel<infer State> ? State : never;

export type Intent = readonly [name: string, ...args: unknown[]];

class StubViewModel<State> extends ViewModel<State> {}

/**
 * Binds a view model's key to one that stays in `state`. It acts on no intent, and lists in
 * `intents` each one that it is sent.
 */
export function stubViewModel<P extends Key>(
  key: P,
  state: StateOf<P>,
  intents: Intent[] = [],
): Binding {
  const viewModel = new Proxy(new StubViewModel(state), {
    get: (target, name): unknown =>
      name in target || typeof name === 'symbol' || name === 'start'
        ? Reflect.get(target, name)
        : (...args: unknown[]) => {
            intents.push([name, ...args]);
            return Promise.resolve(true);
          },
  });
  // `useViewModel` takes an instance for either kind of key, so a factory's key needs no factory.
  return { key, kind: 'value', ...recipe('StubViewModel', [], () => viewModel) };
}
