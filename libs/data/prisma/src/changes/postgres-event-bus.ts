import type { EventBus, Unsubscribe } from '@outlay/domain';
import type { Connection } from '../database/connection';
import type { Database } from '../database/database';
import { prepared } from '../database/prepared';
import { sql } from '../database/sql';

const CHANNEL = 'outlay_changes';

/** NOTIFY reaches every process on the database, and is sent only if its transaction commits. */
export class PostgresEventBus implements EventBus {
  static readonly inject = ['connection', 'database'] as const;
  private readonly subscribers = new Set<{ householdId: string; listener: () => void }>();
  private stopListening: Unsubscribe | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly database: Database,
  ) {}

  async publish(householdId: string): Promise<void> {
    await this.connection.execute(prepared(sql`SELECT pg_notify(${CHANNEL}, ${householdId})`));
  }

  subscribe(householdId: string, listener: () => void): Unsubscribe {
    this.stopListening ??= this.database.listen(CHANNEL, (changed) => this.deliver(changed));
    const subscriber = { householdId, listener };
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  }

  onApplicationShutdown(): void {
    this.stopListening?.();
  }

  private deliver(changed: string | null): void {
    for (const { householdId, listener } of this.subscribers) {
      if (changed === null || changed === householdId) listener();
    }
  }
}
