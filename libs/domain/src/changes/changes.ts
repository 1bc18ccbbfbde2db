import type { Recalled } from '../offline/last-seen';
import type { Unsubscribe } from '../system';

export interface Change {
  /** Only this device has it so far: the server has nothing new to say. */
  readonly isLocal: boolean;
}

/** Tells a client when what it shows may be out of date. */
export interface Changes {
  /** Calls back after any change to the household, by anyone, and after a lost connection. */
  subscribe(listener: (change?: Change) => void): Unsubscribe;
  /**
   * Runs reads against what the device last saw, with its local changes. Null if it cannot, or if the
   * given change has no bearing on them.
   */
  recall?<Data>(read: () => Promise<Data>, change?: Change): Promise<Recalled<Data> | null>;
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
