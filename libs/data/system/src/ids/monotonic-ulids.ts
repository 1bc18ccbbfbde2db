import type { Ids } from '@outlay/domain';
import { monotonicFactory } from 'ulid';

export class MonotonicUlids implements Ids {
  private readonly ulid = monotonicFactory();

  next(): string {
    return this.ulid();
  }
}
