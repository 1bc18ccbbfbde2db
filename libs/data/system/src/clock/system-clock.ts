import type { Clock } from '@outlay/domain';

export class SystemClock implements Clock {
  now(): Date {
    return new Date();
  }
}
