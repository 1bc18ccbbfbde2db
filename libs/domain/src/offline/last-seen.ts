import type { DeviceStore } from './device';

export interface Recalled<Data> {
  readonly data: Data;
  /** When the oldest part of it came from the server. */
  readonly seenAt: Date;
}

/** The server's latest answer to each read that this device has made. */
export interface LastSeen {
  readonly isRecalling: boolean;
  /** Runs reads against those answers, and asks no server. Null if one of them has none. */
  recall<Data>(read: () => Promise<Data>): Promise<Recalled<Data> | null>;
}

export interface StoredAnswer extends Recalled<unknown> {
  readonly id: string;
  readonly operation: string;
}

declare module '@outlay/di' {
  interface Ports {
    lastSeen: LastSeen;
    answerStore: DeviceStore<StoredAnswer>;
  }
}
