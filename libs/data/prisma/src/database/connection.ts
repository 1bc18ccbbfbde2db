import type { ZodType } from 'zod';
import type { Driver, Unit } from './driver';
import { rethrowExplained } from './failures';
import type { Client, Transaction } from './prisma-client';
import { sql, type Sql } from './sql';

// No time limit to speak of: Prisma must not end a transaction whose driver we still hold.
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 2 ** 31 - 1 };

/** How repositories reach the database: inside the unit of work under way, if there is one. */
export class Connection {
  static readonly inject = ['prismaClient', 'driver'] as const;

  constructor(
    private readonly client: Client,
    private readonly driver: Driver,
  ) {}

  get prisma(): Transaction {
    return this.driver.current.getStore()?.prisma ?? this.client;
  }

  get isInTransaction(): boolean {
    return this.driver.current.getStore() !== undefined;
  }

  /** For what Prisma's models cannot say, or say slowly. The rows are checked, not cast. */
  async query<Row>(row: ZodType<Row>, statement: Sql): Promise<Row[]> {
    const rows = await this.prisma.$queryRaw<unknown[]>(statement).catch(rethrowExplained);
    return rows.map((each) => row.parse(each));
  }

  /** A SELECT that every screen makes. Its rows come as one JSON text, so an instant is a string. */
  async read<Row>(row: ZodType<Row>, select: Sql): Promise<Row[]> {
    const statement = sql`SELECT coalesce(json_agg(found), '[]')::text FROM (${select}) found`;
    const rows: unknown = JSON.parse(String(await this.driver.firstCell(statement)));
    return Array.isArray(rows) ? rows.map((each) => row.parse(each)) : [];
  }

  /** Returns how many rows it touched. */
  execute(statement: Sql): Promise<number> {
    return this.driver.execute(statement);
  }

  transaction<T>(work: () => Promise<T>): Promise<T> {
    const unit: Unit = {};
    const inUnit = (prisma: Transaction) => {
      unit.prisma = prisma;
      return work().finally(() => delete unit.driver);
    };
    return this.driver.current
      .run(unit, () => this.client.$transaction(inUnit, TRANSACTION_LIMITS))
      .catch(rethrowExplained);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.$disconnect();
    this.driver.current.disable();
  }
}

declare module '@outlay/di' {
  interface Ports {
    connection: Connection;
  }
}
