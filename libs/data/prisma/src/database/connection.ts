import { AsyncLocalStorage } from 'node:async_hooks';
import type { ITXClientDenyList } from '@prisma/client/runtime/client';
import { z, type ZodType } from 'zod';
import type { Database } from './database';
import { rethrowExplained } from './failures';
import type { Client } from './prisma-client';
import { sql, type Sql } from './sql';

type Transaction = Omit<Client, ITXClientDenyList>;

// Long enough for the largest import.
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 600_000 };

const AS_GIVEN = { scalarType: 'unknown', arity: 'scalar' } as const;
const jsonRow = z.object({ json: z.string() });

/** How repositories reach the database: inside the unit of work under way, if there is one. */
export class Connection {
  static readonly inject = ['prismaClient', 'database'] as const;
  private readonly current = new AsyncLocalStorage<Transaction>();
  private driver: ReturnType<Database['adapter']['connect']> | undefined;

  constructor(
    private readonly client: Client,
    private readonly database: Database,
  ) {}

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

  /**
   * A SELECT that every screen makes. Its rows come as one JSON text, so an instant is a string.
   * Outside a transaction it goes straight to Prisma's driver: the client costs more than the query.
   */
  async read<Row>(row: ZodType<Row>, select: Sql): Promise<Row[]> {
    const statement = sql`SELECT coalesce(json_agg(found), '[]')::text AS json FROM (${select}) found`;
    const json = this.isInTransaction
      ? (await this.query(jsonRow, statement))[0]?.json
      : await this.firstCell(statement);
    const rows: unknown = JSON.parse(String(json));
    return Array.isArray(rows) ? rows.map((each) => row.parse(each)) : [];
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

  private async firstCell({ text, values }: Sql): Promise<unknown> {
    const driver = await (this.driver ??= this.database.adapter.connect());
    const query = { sql: text, args: values, argTypes: values.map(() => AS_GIVEN) };
    return (await driver.queryRaw(query).catch(rethrowExplained)).rows[0]?.[0];
  }
}

declare module '@outlay/domain/ports' {
  interface Ports {
    connection: Connection;
  }
}
