import { AsyncLocalStorage } from 'node:async_hooks';
import type { ITXClientDenyList } from '@prisma/client/runtime/client';
import type { ZodType } from 'zod';
import { rethrowExplained } from './failures';
import type { Client } from './prisma-client';
import type { Sql } from './sql';

type Transaction = Omit<Client, ITXClientDenyList>;

// Long enough for the largest import.
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 600_000 };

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

  /** For what Prisma's models cannot say, or say slowly. The rows are checked, not cast. */
  async query<Row>(row: ZodType<Row>, statement: Sql): Promise<Row[]> {
    const rows = await this.prisma.$queryRaw<unknown[]>(statement).catch(rethrowExplained);
    return rows.map((each) => row.parse(each));
  }

  /** Returns how many rows it touched. */
  execute(statement: Sql): Promise<number> {
    return this.prisma.$executeRaw(statement).catch(rethrowExplained);
  }

  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.client
      .$transaction((transaction) => this.current.run(transaction, work), TRANSACTION_LIMITS)
      .catch(rethrowExplained);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.$disconnect();
    this.current.disable();
  }
}

declare module '@outlay/domain/ports' {
  interface Ports {
    connection: Connection;
  }
}
