import { OutlayError, type AttemptRepository, type Clock, type Secrets } from '@outlay/domain';

const WINDOW_MINUTES = 15;
const MOST_FAILURES = { email: 10, address: 50 };

type Kind = keyof typeof MOST_FAILURES;

/**
 * Limits guessing. An attempt is counted before it is checked and taken back if it succeeds, so
 * many at once, in one request or on many servers, get no further than the same number in a row.
 */
export class Throttle {
  static readonly inject = ['attemptRepository', 'secrets', 'clock'] as const;
  private readonly queues = new Map<string, Promise<unknown>>();

  constructor(
    private readonly attempts: AttemptRepository,
    private readonly secrets: Secrets,
    private readonly clock: Clock,
  ) {}

  /** One address's attempts go one at a time, so good ones never count against one another. */
  inTurn<T>(address: string, attempt: () => Promise<T>): Promise<T> {
    const turn = (this.queues.get(address) ?? Promise.resolve()).then(() =>
      this.countGuess(address, attempt),
    );
    const done: Promise<unknown> = turn
      .catch(() => undefined)
      .then(() => this.queues.get(address) === done && this.queues.delete(address));
    this.queues.set(address, done);
    return turn;
  }

  async admit(kind: Kind, name: string): Promise<void> {
    const now = this.clock.now();
    const expiresAt = new Date(now.getTime() + WINDOW_MINUTES * 60_000);
    if ((await this.attempts.count(this.key(kind, name), now, expiresAt)) > MOST_FAILURES[kind]) {
      throw new OutlayError(
        'LIMIT_EXCEEDED',
        `Too many attempts. Try again in ${WINDOW_MINUTES} minutes.`,
      );
    }
  }

  forgive(kind: Kind, name: string): Promise<void> {
    return this.attempts.forgive(this.key(kind, name));
  }

  clear(kind: Kind, name: string): Promise<void> {
    return this.attempts.clear(this.key(kind, name));
  }

  private async countGuess<T>(address: string, attempt: () => Promise<T>): Promise<T> {
    await this.admit('address', address);
    try {
      const result = await attempt();
      await this.forgive('address', address);
      return result;
    } catch (error) {
      // A wrong password or a taken email tells the sender something. A malformed form does not.
      const isGuess =
        error instanceof OutlayError && ['UNAUTHENTICATED', 'CONFLICT'].includes(error.code);
      if (!isGuess) await this.forgive('address', address);
      throw error;
    }
  }

  /** Hashed, because people type passwords into the email field. */
  private key(kind: Kind, name: string): string {
    return this.secrets.hash(`${kind} ${name}`);
  }
}

declare module '@outlay/di' {
  interface Ports {
    throttle: Throttle;
  }
}
