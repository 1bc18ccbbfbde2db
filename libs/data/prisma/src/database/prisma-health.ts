import type { Health } from '@outlay/domain';
import type { Connection } from './connection';
import { sql } from './sql';

export class PrismaHealth implements Health {
  static readonly inject = ['connection'] as const;

  constructor(private readonly connection: Connection) {}

  async check(): Promise<void> {
    // Taking a transaction id fails on a database that can only be read.
    await this.connection.execute(sql`SELECT pg_current_xact_id()::text`);
  }
}
