import type {
  CurrentSession,
  Session,
  SessionState,
  TabEvent,
  Tabs,
  TokenStore,
  Unsubscribe,
} from '@outlay/domain';
import type { Client } from '@urql/core';
import { RefreshSessionDocument, SignOutDocument } from '../generated/operations';
import { dataOf } from '../transport/results';

/** The session of the refresh cookie, which all tabs share. Each tab has its own access token. */
export class CookieSession implements CurrentSession {
  static readonly inject = ['publicClient', 'tokenStore', 'tabs'] as const;
  state: SessionState = { status: 'unknown' };
  readonly dispose: Unsubscribe;
  private readonly listeners = new Set<() => void>();
  private refreshing: Promise<void> | undefined;

  constructor(
    private readonly client: Client,
    private readonly tokens: TokenStore,
    private readonly tabs: Tabs,
  ) {
    this.dispose = tabs.subscribe((event) => this.follow(event));
  }

  subscribe(listener: () => void): Unsubscribe {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Everyone who asks while a refresh is under way shares it. */
  refresh(): Promise<void> {
    if (this.refreshing) return this.refreshing;
    const refreshing = this.client
      .mutation(RefreshSessionDocument, {})
      .toPromise()
      .then(dataOf)
      .then(({ refreshSession }) => {
        // A sign-in or sign-out in the meantime is the later word.
        if (this.refreshing === refreshing) this.adopt(refreshSession);
      })
      .finally(() => {
        if (this.refreshing === refreshing) this.refreshing = undefined;
      });
    this.refreshing = refreshing;
    return refreshing;
  }

  assume(memberId: string): void {
    if (this.state.status === 'unknown') this.enter({ status: 'signedIn', memberId });
  }

  begin(session: Session): void {
    this.adopt(session);
    this.tabs.announce('signedIn');
  }

  /** Only the server can clear the cookie. If it cannot be reached, saying "signed out" would lie. */
  async end(): Promise<void> {
    dataOf(await this.client.mutation(SignOutDocument, {}));
    this.adopt(null);
    this.tabs.announce('signedOut');
  }

  private follow(event: TabEvent): void {
    this.refreshing = undefined;
    if (event === 'signedOut') this.adopt(null);
    else this.refresh().catch(() => this.adopt(null));
  }

  private adopt(session: Session | null): void {
    this.refreshing = undefined;
    this.tokens.write(session?.accessToken ?? null);
    const { state } = this;
    const isSame = session
      ? state.status === 'signedIn' && state.memberId === session.memberId
      : state.status === 'signedOut';
    if (isSame) return;
    this.enter(
      session ? { status: 'signedIn', memberId: session.memberId } : { status: 'signedOut' },
    );
  }

  private enter(state: SessionState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
