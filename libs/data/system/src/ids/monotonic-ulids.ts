import { randomInt } from 'node:crypto';
import type { Ids } from '@outlay/domain';
import { monotonicFactory } from 'ulid';

export class MonotonicUlids implements Ids {
  // By itself the library asks the system for each character. `randomInt` asks for many at once.
  private readonly ulid = monotonicFactory(() => randomInt(256) / 256);

  next(): string {
    return this.ulid();
  }
}
