import {
  Money,
  type Expense,
  type Outbox,
  type OutboxEntry,
  type Unsubscribe,
} from '@outlay/domain';
import type { DeviceDatabase } from './device-database';

export class IndexedDbOutbox implements Outbox {
  private readonly otherTabs = new BroadcastChannel('outlay-outbox');

  constructor(private readonly database: DeviceDatabase) {}

  async list(): Promise<OutboxEntry[]> {
    const stored = await (await this.database.open()).getAll('outbox');
    return stored.map(({ before, after, ...entry }) => ({
      ...entry,
      before: before.map(revived),
      after: after && revived(after),
    }));
  }

  /** It is on the disk when this resolves, as a phone may be switched off the next moment. */
  async put(entry: OutboxEntry): Promise<void> {
    const open = await this.database.open();
    const { store, done } = open.transaction('outbox', 'readwrite', { durability: 'strict' });
    await Promise.all([store.put(entry), done]);
    this.otherTabs.postMessage(null);
  }

  async remove(id: string): Promise<void> {
    await (await this.database.open()).delete('outbox', id);
    this.otherTabs.postMessage(null);
  }

  subscribe(listener: () => void): Unsubscribe {
    this.otherTabs.addEventListener('message', listener);
    return () => this.otherTabs.removeEventListener('message', listener);
  }

  dispose(): void {
    this.otherTabs.close();
  }
}

/** IndexedDB keeps an object's fields, but not its class. */
function revived(expense: Expense): Expense {
  const money = ({ minor, currency }: Money) => new Money(minor, currency);
  const splits = expense.splits.map((part) => ({ ...part, amount: money(part.amount) }));
  return { ...expense, splits, amount: money(expense.amount) };
}
