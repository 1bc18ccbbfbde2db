const HEADER_STEP_MS = 1000;

/**
 * The time by the server's clock. An id begins with the time it was made, and the server goes by that
 * to tell whether an expense was typed after a balance was. So a device's own clock will not do.
 */
export class ServerTime {
  private offset = 0;

  now(): number {
    return Date.now() + this.offset;
  }

  /** `Date` is in whole seconds, so a clock that could be right is left as it is. */
  learn({ headers }: Response, askedAt: number): void {
    const said = Date.parse(headers.get('date') ?? '');
    const [isBehind, isAhead] = [this.now() < said, askedAt > said + HEADER_STEP_MS];
    if (isBehind || isAhead) this.offset = said + HEADER_STEP_MS - Date.now();
  }
}

declare module '@outlay/di' {
  interface Ports {
    serverTime: ServerTime;
  }
}
