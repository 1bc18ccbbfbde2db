import { setTimeout as pause } from 'node:timers/promises';
import { Refusal, type ApiClient } from '@outlay/testing/installation';
import { WRITES, type Write } from './writes';

const RETRY_MS = 50;
const PATIENCE_MS = 90_000;

/** Writers that never rest, and what they were told. */
export class Writers {
  readonly sent = new Map<string, { write: Write; isAcknowledged: boolean }>();
  /** Any refusal but the one that a database being down should cause. */
  readonly surprises = new Set<string>();
  acknowledged = 0;
  private isStopped = false;
  private readonly running: Promise<void>[];

  constructor(
    private readonly api: ApiClient,
    private readonly count: number,
  ) {
    // Half send a write again until it is answered. The others give it up and go on.
    this.running = Array.from({ length: count }, (_, n) => this.write(n, n % 2 === 0));
  }

  async acknowledge(more: number): Promise<void> {
    const [target, deadline] = [this.acknowledged + more, Date.now() + PATIENCE_MS];
    while (this.acknowledged < target) {
      if (Date.now() > deadline) {
        throw new Error(`Outlay takes no more writes. ${[...this.surprises].join(' ')}`);
      }
      await pause(5);
    }
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all(this.running);
  }

  private async write(writer: number, retries: boolean): Promise<void> {
    for (let round = 0; !this.isStopped; round++) {
      for (const [kind, write] of Object.entries(WRITES)) {
        await this.attempt(
          write,
          `${kind} ${writer}-${round}`,
          round * this.count + writer,
          retries,
        );
      }
    }
  }

  private async attempt(
    write: Write,
    name: string,
    serial: number,
    retries: boolean,
  ): Promise<void> {
    const record = { write, isAcknowledged: false };
    this.sent.set(name, record);
    do {
      try {
        await write.send(this.api, name, serial);
        record.isAcknowledged = true;
        this.acknowledged++;
        return;
      } catch (error) {
        if (error instanceof Refusal && error.code !== 'UNAVAILABLE') {
          this.surprises.add(`${error.code}: ${error.message}`);
        }
        await pause(RETRY_MS);
      }
    } while (retries && !this.isStopped);
  }
}
