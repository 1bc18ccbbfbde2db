import type { Clock } from '@outlay/domain';
import { START } from './builders';

/** Stands still until a test moves it. */
export class FixedClock implements Clock {
  private instant = START;

  now(): Date {
    return this.instant;
  }

  set(instant: Date | string): void {
    this.instant = new Date(instant);
  }

  advance({ days = 0, minutes = 0, seconds = 0 }): void {
    this.instant = new Date(
      this.instant.getTime() + ((days * 24 * 60 + minutes) * 60 + seconds) * 1000,
    );
  }
}
