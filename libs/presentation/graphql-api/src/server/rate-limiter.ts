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

/** Counts each member's requests in this process, a minute at a time. */
export class RateLimiter {
  static readonly inject = ['settings', 'clock'] as const;
  private readonly windows = new Map<string, { end: number; count: number }>();

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  admit(memberId: string): void {
    const limit = this.settings.rateLimit;
    if (limit === 0) return;
    const now = this.clock.now().getTime();
    const open = this.windows.get(memberId);
    const window = open && now < open.end ? open : { end: now + WINDOW_MS, count: 0 };
    this.windows.set(memberId, window);
    if (++window.count > limit)
      throw new TooManyRequests(limit, Math.ceil((window.end - now) / 1000));
  }
}

declare module '@outlay/di' {
  interface Ports {
    rateLimiter: RateLimiter;
  }
}
