import type { Changes, LastSeen, Recalled, Unsubscribe } from '@outlay/domain';
import type { OutboxSender } from './outbox-sender';

/** Adds to the server's changes those that are still in the outbox. */
export class OfflineChanges implements Changes {
  static readonly inject = ['remoteChanges', 'outboxSender', 'lastSeen'] as const;

  constructor(
    private readonly remote: Changes,
    private readonly sender: OutboxSender,
    private readonly lastSeen: LastSeen,
  ) {}

  subscribe(listener: Parameters<Changes['subscribe']>[0]): Unsubscribe {
    let { entries } = this.sender;
    const ends = [
      this.remote.subscribe(listener),
      this.sender.subscribe(() => {
        if (entries !== this.sender.entries) listener({ isLocal: true });
        ({ entries } = this.sender);
      }),
    ];
    return () => ends.forEach((end) => end());
  }

  async recall<Data>(read: () => Promise<Data>): Promise<Recalled<Data> | null> {
    await this.sender.ready;
    return this.lastSeen.recall(read);
  }
}
