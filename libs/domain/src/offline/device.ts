/** The browser that Outlay runs in, and whose data it keeps between visits. */
export interface Device {
  /** Null when it keeps nobody's. */
  readonly memberId: string | null;
  /** A shared computer keeps nothing once the page is closed. */
  isShared: boolean;
  /** Forgets any other member first. */
  remember(memberId: string): void;
  /**
   * Removes all that it keeps. Unsent changes stay in the page's memory until the next call, in case
   * their member signs in again. Resolves to how many those are.
   */
  forget(): Promise<number>;
}

/** One kind of thing that a device keeps for its member. */
export interface DeviceStore<Item extends { readonly id: string }> {
  /** In the order of their ids. */
  list(): Promise<Item[]>;
  put(item: Item): Promise<void>;
  remove(id: string): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    device: Device;
  }
}
