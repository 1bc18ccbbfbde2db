import type { CurrentSession, TokenStore } from '@outlay/domain';

/** The access token, as one sign-in scope sees it. */
export class Bearer {
  static readonly inject = ['tokenStore', 'currentSession'] as const;
  private readonly memberId: string | null;

  constructor(
    private readonly tokens: TokenStore,
    private readonly session: CurrentSession,
  ) {
    this.memberId = this.signedIn;
  }

  /** A request that outlives its member's sign-in is never sent as the next member. */
  get header(): string {
    const isOurs = this.memberId === null || this.memberId === this.signedIn;
    return `Bearer ${(isOurs ? this.tokens.read() : null) ?? 'none'}`;
  }

  /** As on a page that has just loaded. */
  get isMissing(): boolean {
    return this.memberId !== null && this.memberId === this.signedIn && this.tokens.read() === null;
  }

  /** A refusal that arrives after the token was renewed needs no second renewal. */
  async renew(refusedHeader: string | null): Promise<void> {
    if (this.isMissing || refusedHeader === this.header) await this.session.refresh();
  }

  private get signedIn(): string | null {
    const { state } = this.session;
    return state.status === 'signedIn' ? state.memberId : null;
  }
}

declare module '@outlay/di' {
  interface Ports {
    bearer: Bearer;
  }
}
