import { AsyncLocalStorage } from 'node:async_hooks';
import type { ZodType } from 'zod';
import type { Prisma } from '../generated/client';
import { rethrowExplained } from './failures';
import type { Client, Transaction } from './prisma-client';
import { sql, type Sql } from './sql';

// A transaction has no time limit to speak of, because a large import takes minutes.
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 2 ** 31 - 1 };

/** How repositories reach the database: inside the unit of work under way, if there is one. */
export class Connection {
  static readonly inject = ['prismaClient'] as const;
  private readonly current = new AsyncLocalStorage<Transaction>();

  constructor(private readonly client: Client) {}

  get prisma(): Transaction {
    return this.current.getStore() ?? this.client;
  }

  get isInTransaction(): boolean {
    return this.current.getStore() !== undefined;
  }

  /** Runs hand-written SQL that returns rows. The rows are checked, not cast. */
  async query<Row>(row: ZodType<Row>, statement: Sql): Promise<Row[]> {
    const rows = await this.prisma.$queryRaw<unknown[]>(statement).catch(rethrowExplained);
    return rows.map((each) => row.parse(each));
  }

  /** Like `query`, for a SELECT. The rows come as one JSON text, which is quicker to decode. */
  async read<Row>(row: ZodType<Row>, select: Sql): Promise<Row[]> {
    const statement = sql`SELECT json_agg(found)::text AS json FROM (${select}) found`;
    const [result] = await this.prisma
      .$queryRaw<{ json: string | null }[]>(statement)
      .catch(rethrowExplained);
    const rows: unknown = JSON.parse(result?.json ?? '[]');
    return Array.isArray(rows) ? rows.map((each) => row.parse(each)) : [];
  }

  /** Runs hand-written SQL, and returns how many rows it touched. */
  execute(statement: Sql): Promise<number> {
    return this.prisma.$executeRaw(statement).catch(rethrowExplained);
  }

  transaction<T>(
    work: () => Promise<T>,
    isolationLevel?: Prisma.TransactionIsolationLevel,
  ): Promise<T> {
    const options = { ...TRANSACTION_LIMITS, isolationLevel };
    return this.client
      .$transaction((prisma) => this.current.run(prisma, work), options)
      .catch(rethrowExplained);
  }

  /** Makes several reads see the data as of one moment. In a unit of work, they simply join it. */
  snapshot<T>(read: () => Promise<T>): Promise<T> {
    return this.isInTransaction ? read() : this.transaction(read, 'RepeatableRead');
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.$disconnect();
    this.current.disable();
  }
}

declare module '@outlay/di' {
  interface Ports {
    connection: Connection;
  }
}
