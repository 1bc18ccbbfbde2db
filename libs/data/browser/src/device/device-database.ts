import type { Device, OutboxEntry, StoredAnswer } from '@outlay/domain';
import { deleteDB, openDB, type DBSchema, type IDBPDatabase } from 'idb';

interface Schema extends DBSchema {
  outbox: { key: string; value: OutboxEntry };
  answers: { key: string; value: StoredAnswer };
}

const nameFor = (memberId: string) => `outlay-${memberId}`;

/** One member's IndexedDB database. It opens when first used, and never again once it is deleted. */
export class DeviceDatabase {
  static readonly inject = ['device'] as const;

  private readonly memberId: string | null;
  private opening: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(private readonly device: Pick<Device, 'memberId'>) {
    this.memberId = device.memberId;
  }

  async open(): Promise<IDBPDatabase<Schema>> {
    const { memberId } = this;
    if (memberId === null || memberId !== this.device.memberId)
      throw new Error('This device keeps nothing for this member.');
    return (this.opening ??= openDB<Schema>(nameFor(memberId), 1, {
      upgrade(database) {
        database.createObjectStore('outbox', { keyPath: 'id' });
        database.createObjectStore('answers', { keyPath: 'id' });
      },
      // Some tab is deleting it.
      blocking: () => void this.dispose(),
    }));
  }

  async dispose(): Promise<void> {
    (await this.opening?.catch(() => undefined))?.close();
  }
}

/** Resolves to what its outbox held. */
export async function deleteDatabaseOf(memberId: string): Promise<OutboxEntry[]> {
  const reading = new DeviceDatabase({ memberId }).open().then((open) => open.getAll('outbox'));
  // Requests are served in order, so this is under way even if the page closes now.
  const [unsent] = await Promise.all([reading, deleteDB(nameFor(memberId))]);
  return unsent;
}

declare module '@outlay/di' {
  interface Ports {
    deviceDatabase: DeviceDatabase;
  }
}
