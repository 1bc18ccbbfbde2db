import type { Lock, UnitOfWork } from '@outlay/domain';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Connection } from './connection';
import { isDeadlock } from './failures';
import { prepared } from './prepared';
import { lockOn } from './sql';

const ATTEMPTS = 5;
/** Further writers wait without a connection, so one busy household cannot take the whole pool. */
const AT_ONCE_PER_LOCK = 4;

export class PrismaUnitOfWork implements UnitOfWork {
  static readonly inject = ['connection'] as const;
  private readonly queues = new Map<string, LimitFunction>();

  constructor(private readonly connection: Connection) {}

  async run<T>(work: () => Promise<T>, lock?: Lock): Promise<T> {
    const lockedWork = async () => {
      if (lock) await this.connection.execute(prepared(lockOn(lock.name, lock.alone)));
      return work();
    };
    if (this.connection.isInTransaction) return lockedWork();
    if (!lock) return this.retrying(lockedWork);
    const queue = this.queues.get(lock.name) ?? pLimit(AT_ONCE_PER_LOCK);
    this.queues.set(lock.name, queue);
    return queue(() => this.retrying(lockedWork));
  }

  /** PostgreSQL settles a deadlock by rolling one side back, which can then simply go again. */
  private async retrying<T>(work: () => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.connection.transaction(work);
      } catch (error) {
        if (attempt === ATTEMPTS || !isDeadlock(error)) throw error;
      }
    }
  }
}
