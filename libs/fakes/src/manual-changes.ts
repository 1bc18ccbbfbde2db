import type { Changes, Unsubscribe } from '@outlay/domain';

/** Says that the household has changed when a test does, and opens no socket. */
export class ManualChanges implements Changes {
  readonly listeners = new Set<() => void>();

  subscribe(listener: () => void): Unsubscribe {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  announce(): void {
    for (const listener of this.listeners) listener();
  }
}
