import { PinoLog } from '@outlay/system';

/** Also keeps each error whole, since the real log leaves its message out. */
export class RecordingLog extends PinoLog {
  readonly errors: unknown[] = [];

  override error(message: string, error: unknown): void {
    this.errors.push(error);
    super.error(message, error);
  }
}
