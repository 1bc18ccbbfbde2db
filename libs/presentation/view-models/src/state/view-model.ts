import type { Unsubscribe } from '@outlay/domain';

/**
 * Holds one state and takes intents. A constructor does nothing but keep its arguments: work
 * starts with the first subscriber, stops after the last, and can start again.
 */
export abstract class ViewModel<State> {
  private readonly listeners = new Set<() => void>();
  private stop: Unsubscribe | undefined;

  constructor(private current: State) {}

  get state(): State {
    return this.current;
  }

  readonly subscribe = (listener: () => void): Unsubscribe => {
    this.listeners.add(listener);
    if (this.listeners.size === 1) this.stop = this.start?.();
    return () => {
      if (this.listeners.delete(listener) && this.listeners.size === 0) this.dispose();
    };
  };

  /** Called when its last subscriber leaves, or by its scope when that ends first. */
  dispose(): void {
    this.listeners.clear();
    this.stop?.();
    this.stop = undefined;
  }

  /** Begins the work, and returns what ends it. */
  protected start?(): Unsubscribe;

  protected setState(state: State): void {
    this.current = state;
    for (const listener of [...this.listeners]) listener();
  }
}
