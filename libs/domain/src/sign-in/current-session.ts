import type { Unsubscribe } from '../system';
import type { Session } from './authentication';

export type SessionState =
  | { readonly status: 'unknown' }
  | { readonly status: 'signedOut' }
  /** The same object for as long as the same member is signed in. */
  | { readonly status: 'signedIn'; readonly memberId: string };

/** Who is signed in to this browser. It follows what other tabs do. */
export interface CurrentSession {
  readonly state: SessionState;
  subscribe(listener: () => void): Unsubscribe;
  /** Asks the server whether the cookie still holds. Rejects when it cannot be reached. */
  refresh(): Promise<void>;
  /** Takes it that this member is still signed in, until the server says otherwise. */
  assume(memberId: string): void;
  begin(session: Session): void;
  /** Signs out, in every tab. */
  end(): Promise<void>;
}

/** Where the access token is held. */
export interface TokenStore {
  read(): string | null;
  write(accessToken: string | null): void;
}

/** The other tabs of this browser. */
export interface Tabs {
  announce(event: TabEvent): void;
  subscribe(listener: (event: TabEvent) => void): Unsubscribe;
}

export type TabEvent = 'signedIn' | 'signedOut';

// The domain has no platform's types. These merge with the real ones in a project that has them.
declare global {
  /* eslint-disable @typescript-eslint/no-empty-object-type */
  interface RequestInit {}
  interface Response {}
  /* eslint-enable */
}

declare module '@outlay/di' {
  interface Ports {
    currentSession: CurrentSession;
    tokenStore: TokenStore;
    tabs: Tabs;
    /** Where the server is, with no slash at the end. */
    baseUrl: string;
    httpEngine: (url: string, request: RequestInit) => Promise<Response>;
    socketEngine: new (url: string, protocol: string) => unknown;
  }
}
