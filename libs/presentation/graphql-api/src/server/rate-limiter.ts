import { OutlayError, type Clock, type Settings } from '@outlay/domain';

const WINDOW_MS = 60_000;

export class TooManyRequests extends OutlayError {
  constructor(
    limit: number,
    readonly retryAfterSeconds: number,
  ) {
    super(
      'LIMIT_EXCEEDED',
      `That is more than ${limit} requests in a minute. Try again in ${retryAfterSeconds} s.`,
    );
  }
}

/** Counts the requests of each member, and of each address that sends no token, in this process, a minute at a time. */
export class RateLimiter {
  static readonly inject = ['settings', 'clock'] as const;
  private readonly windows = new Map<string, { end: number; count: number }>();
  private nextSweep = 0;

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  admit(sender: string): void {
    const limit = this.settings.rateLimit;
    if (limit === 0) return;
    const now = this.clock.now().getTime();
    this.forgetEnded(now);
    const open = this.windows.get(sender);
    const window = open && now < open.end ? open : { end: now + WINDOW_MS, count: 0 };
    this.windows.set(sender, window);
    if (++window.count > limit)
      throw new TooManyRequests(limit, Math.ceil((window.end - now) / 1000));
  }

  /** Strangers come from ever new addresses. */
  private forgetEnded(now: number): void {
    if (now < this.nextSweep) return;
    this.nextSweep = now + WINDOW_MS;
    for (const [sender, { end }] of this.windows) if (end <= now) this.windows.delete(sender);
  }
}

declare module '@outlay/di' {
  interface Ports {
    rateLimiter: RateLimiter;
  }
}
