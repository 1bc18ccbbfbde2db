import type { Change, Changes, LastSeen, Recalled, Unsubscribe } from '@outlay/domain';
import type { OutboxSender } from './outbox-sender';

/** Adds to the server's changes those that are still in the outbox. */
export class OfflineChanges implements Changes {
  static readonly inject = ['remoteChanges', 'outboxSender', 'lastSeen'] as const;

  constructor(
    private readonly remote: Changes,
    private readonly sender: OutboxSender,
    private readonly lastSeen: LastSeen,
  ) {}

  subscribe(listener: (change?: Change) => void): Unsubscribe {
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

  async recall<Data>(read: () => Promise<Data>, change?: Change): Promise<Recalled<Data> | null> {
    await this.sender.ready;
    return this.lastSeen.recall(async () => {
      const { recalls } = this.sender;
      const data = await read();
      if (change?.isLocal && this.sender.recalls === recalls)
        throw new Error('It reads no expenses.');
      return data;
    });
  }
}
