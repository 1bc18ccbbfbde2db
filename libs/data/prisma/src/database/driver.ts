import { AsyncLocalStorage } from 'node:async_hooks';
import type { SqlDriverAdapterFactory } from '@prisma/client/runtime/client';
import type { Database } from './database';
import { rethrowExplained } from './failures';
import type { Transaction } from './prisma-client';
import type { Sql } from './sql';

type SqlDriverAdapter = Awaited<ReturnType<SqlDriverAdapterFactory['connect']>>;
type SqlQueryable = Pick<SqlDriverAdapter, 'queryRaw' | 'executeRaw'>;

const AS_GIVEN = { scalarType: 'unknown', arity: 'scalar' } as const;

/** One transaction, as Prisma's client has it and as the driver under that has it. */
export interface Unit {
  prisma?: Transaction;
  driver?: SqlQueryable;
}

/**
 * What Prisma's client sends its SQL through. Our own SQL goes straight to it, in the same
 * transaction, because the client costs more than most statements do.
 */
export class Driver {
  static readonly inject = ['database'] as const;
  readonly current = new AsyncLocalStorage<Unit>();
  readonly adapter: SqlDriverAdapterFactory;
  private pool: Promise<SqlDriverAdapter> | undefined;

  constructor(private readonly database: Database) {
    const { provider, adapterName } = database.adapter;
    this.adapter = { provider, adapterName, connect: () => (this.pool ??= this.connect()) };
  }

  async firstCell(statement: Sql): Promise<unknown> {
    const driver = await this.queryable();
    return (await driver.queryRaw(asQuery(statement)).catch(rethrowExplained)).rows[0]?.[0];
  }

  async execute(statement: Sql): Promise<number> {
    const driver = await this.queryable();
    return driver.executeRaw(asQuery(statement)).catch(rethrowExplained);
  }

  private queryable(): SqlQueryable | Promise<SqlQueryable> {
    const unit = this.current.getStore();
    if (!unit) return this.adapter.connect();
    if (!unit.driver) throw new Error('The transaction has ended. Await all of its statements.');
    return unit.driver;
  }

  private async connect(): Promise<SqlDriverAdapter> {
    const pool = await this.database.adapter.connect();
    const start = pool.startTransaction.bind(pool);
    pool.startTransaction = async (isolation) => {
      const unit = this.current.getStore();
      const transaction = await start(isolation);
      if (unit) unit.driver = transaction;
      return transaction;
    };
    return pool;
  }
}

function asQuery({ text, values }: Sql) {
  return { sql: text, args: values, argTypes: values.map(() => AS_GIVEN) };
}

declare module '@outlay/di' {
  interface Ports {
    driver: Driver;
  }
}
