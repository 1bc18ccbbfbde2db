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

  constructor(
    private readonly attempts: AttemptRepository,
    private readonly secrets: Secrets,
    private readonly clock: Clock,
  ) {}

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

  /** Hashed, because people type passwords into the email field. */
  private key(kind: Kind, name: string): string {
    return this.secrets.hash(`${kind} ${name}`);
  }
}

declare module '@outlay/domain/ports' {
  interface Ports {
    throttle: Throttle;
  }
}
