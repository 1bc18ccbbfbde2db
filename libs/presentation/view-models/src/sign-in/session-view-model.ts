import type { Scope } from '@outlay/di-scopes';
import type { CurrentSession, OutlayError, Unsubscribe } from '@outlay/domain';
import { failureOf, ViewModel } from '../state';

export type SessionViewState =
  | { readonly status: 'loading' | 'signedOut' }
  | { readonly status: 'failed'; readonly error: OutlayError }
  | { readonly status: 'signedIn'; readonly memberId: string; readonly scope: Scope };

/** Owns the sign-in scope: opens one for each member who signs in, and disposes it after them. */
export class SessionViewModel extends ViewModel<SessionViewState> {
  static readonly inject = ['currentSession'] as const;

  constructor(
    private readonly openScope: () => Scope,
    private readonly session: CurrentSession,
  ) {
    super({ status: 'loading' });
  }

  async retry(): Promise<void> {
    try {
      await this.session.refresh();
    } catch (thrown) {
      if (this.session.state.status !== 'unknown') return;
      this.enter({ status: 'failed', error: failureOf(thrown) });
    }
  }

  protected override start(): Unsubscribe {
    const unsubscribe = this.session.subscribe(() => this.follow());
    if (this.session.state.status === 'unknown') void this.retry();
    else this.follow();
    return () => {
      unsubscribe();
      this.enter({ status: 'loading' });
    };
  }

  private follow(): void {
    const now = this.session.state;
    if (now.status === 'signedOut') this.enter(now);
    if (now.status !== 'signedIn') return;
    if (this.state.status === 'signedIn' && this.state.memberId === now.memberId) return;
    this.enter({ ...now, scope: this.openScope() });
  }

  private enter(next: SessionViewState): void {
    const last = this.state;
    this.setState(next);
    if (last.status === 'signedIn') void last.scope.dispose();
  }
}

declare module '@outlay/di' {
  interface Ports {
    sessionViewModelFor: (openScope: () => Scope) => SessionViewModel;
  }
}
