import { swap, type Binding, type Key, type Swap, type Ports } from '@outlay/di';
import { clientModule, Scope, type ClientModule } from '@outlay/di-scopes';
import { testBrowserModules } from './test-browser-modules';

/** How a suite's browser differs from the usual test browser. */
export interface BrowserWiring {
  readonly swaps?: readonly Swap<ClientModule>[];
  readonly bindings?: readonly Binding[];
}

/** The browser's object graph, without a browser. A test may rewire it until its first `get`. */
export class TestBrowser {
  private modules = testBrowserModules;
  private opened: Scope | undefined;

  constructor({ swaps = [], bindings = [] }: BrowserWiring = {}) {
    for (const [original, replacement] of swaps) this.swap(original, replacement);
    this.bind(...bindings);
  }

  get scope(): Scope {
    return (this.opened ??= Scope.open(this.modules));
  }

  get<P extends Key>(key: P): Ports[P] {
    return this.scope.get(key);
  }

  swap(original: ClientModule, replacement: ClientModule): void {
    this.rewire(swap(this.modules, [original, replacement]));
  }

  /** Each binding takes the place of whatever had its key. */
  bind(...bindings: readonly Binding[]): void {
    this.rewire([...this.modules, clientModule('TestBindingsModule', bindings)]);
  }

  async close(): Promise<void> {
    await this.opened?.dispose();
  }

  private rewire(modules: readonly ClientModule[]): void {
    if (this.opened) throw new Error('Swap and bind before the first get: its objects are made.');
    this.modules = modules;
  }
}
