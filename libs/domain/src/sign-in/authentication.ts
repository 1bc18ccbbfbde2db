import type { Member, Role } from '../members';

export interface SignUpInput {
  readonly email: string;
  readonly password: string;
  readonly name: string;
  readonly currency?: string;
  readonly timeZone?: string;
  /** Joins the inviting household instead of starting one. */
  readonly invitation?: string;
}

export type LookAroundInput = Pick<SignUpInput, 'currency' | 'timeZone'>;

export interface SignInInput {
  readonly email: string;
  readonly password: string;
  /** From an authenticator app, or a recovery code. Asked for by `SECOND_STEP_REQUIRED`. */
  readonly code?: string;
}

export interface Session {
  readonly accessToken: string;
  readonly memberId: string;
}

export interface SignUpPolicy {
  /** Nobody has signed up yet. */
  readonly isFirstVisit: boolean;
  /** Whether a household can be started without an invitation. */
  readonly isOpen: boolean;
}

export interface InvitationPreview {
  readonly householdName: string;
  readonly role: Role;
}

/** What someone who is not signed in can do. */
export interface Authentication<Issued extends Session = Session> {
  policy(): Promise<SignUpPolicy>;
  /** Null when it is unknown, used or expired. */
  invitation(token: string): Promise<InvitationPreview | null>;
  signUp(input: SignUpInput): Promise<Issued>;
  signIn(input: SignInInput): Promise<Issued>;
  /** Until someone has signed up, signs a visitor in to a demo household of their own. */
  lookAround(input: LookAroundInput): Promise<Issued>;
}

/** Only the server sees the refresh token. A browser keeps it in a cookie that it cannot read. */
export interface IssuedSession extends Session {
  readonly refreshToken: string;
}

export interface Visitor {
  readonly address: string;
  readonly userAgent: string;
}

export interface Tokens {
  open(member: { id: string; householdId: string }, userAgent: string): Promise<IssuedSession>;
  /** Null when the token is unknown or has expired. */
  authenticate(accessToken: string): Promise<Member | null>;
  refresh(refreshToken: string): Promise<IssuedSession | null>;
  close(refreshToken: string): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    authentication: Authentication;
    authenticationFor: (visitor: Visitor) => Authentication<IssuedSession>;
    tokens: Tokens;
  }
}
