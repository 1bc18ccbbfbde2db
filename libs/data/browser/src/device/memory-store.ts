import type { DeviceStore, Unsubscribe } from '@outlay/domain';

/** Goes with the page. It serves on a shared computer, and in tests. */
export class MemoryStore<Item extends { readonly id: string }> implements DeviceStore<Item> {
  private readonly items = new Map<string, Item>();

  list(): Promise<Item[]> {
    return Promise.resolve([...this.items.values()].sort((a, b) => (a.id < b.id ? -1 : 1)));
  }

  put(item: Item): Promise<void> {
    this.items.set(item.id, item);
    return Promise.resolve();
  }

  remove(id: string): Promise<void> {
    this.items.delete(id);
    return Promise.resolve();
  }

  /** No other tab can reach it. */
  subscribe(): Unsubscribe {
    return () => undefined;
  }
}
