import type { Lock, UnitOfWork } from '@outlay/domain';
import type { Connection } from './connection';
import { isDeadlock } from './failures';
import { prepared } from './prepared';
import { lockOn } from './sql';

const ATTEMPTS = 5;

export class PrismaUnitOfWork implements UnitOfWork {
  static readonly inject = ['connection'] as const;

  constructor(private readonly connection: Connection) {}

  async run<T>(work: () => Promise<T>, lock?: Lock): Promise<T> {
    const lockedWork = async () => {
      if (lock) await this.connection.execute(prepared(lockOn(lock.name, lock.alone)));
      return work();
    };
    if (this.connection.isInTransaction) return lockedWork();

    // PostgreSQL settles a deadlock by rolling one side back, which can then simply go again.
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.connection.transaction(lockedWork);
      } catch (error) {
        if (attempt === ATTEMPTS || !isDeadlock(error)) throw error;
      }
    }
  }
}
