import type { Unsubscribe } from '../system';

/** Tells a client when what it shows may be out of date. */
export interface Changes {
  /** Calls back after any change to the household, by anyone, and after a lost connection. */
  subscribe(listener: () => void): Unsubscribe;
}

/** Carries "this household changed" between server processes. */
export interface EventBus {
  /** Inside a unit of work, the event goes out after the commit, and never without it. */
  publish(householdId: string): Promise<void>;
  subscribe(householdId: string, listener: () => void): Unsubscribe;
}

declare module '@outlay/di' {
  interface Ports {
    changes: Changes;
    eventBus: EventBus;
  }
}
