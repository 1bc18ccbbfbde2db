export interface Clock {
  now(): Date;
}

export interface Ids {
  /** Unique, and later ones sort after earlier ones. */
  next(): string;
}

export interface Log {
  /** Details are for machines: ids, counts and errors, never what a user typed. */
  info(message: string, details?: Readonly<Record<string, unknown>>): void;
  error(message: string, error: unknown): void;
}

/** Work that the server does by itself. It is run often, by any process, and must be repeatable. */
export interface Job {
  readonly name: string;
  run(): Promise<void>;
}

export interface UnitOfWork {
  /** Runs `work` in one transaction, which every repository that it calls joins. */
  run<T>(work: () => Promise<T>, lock?: Lock): Promise<T>;
}

/** Held until the transaction ends, across processes. Many may share it, or one have it alone. */
export interface Lock {
  readonly name: string;
  readonly alone: boolean;
}

export interface Health {
  /** Rejects, with the cause, unless data can be read and stored. */
  check(): Promise<void>;
}

export type Unsubscribe = () => void;

declare module '@outlay/di' {
  interface Ports {
    clock: Clock;
    ids: Ids;
    log: Log;
    jobs: readonly Job[];
    unitOfWork: UnitOfWork;
    health: Health;
  }
}
