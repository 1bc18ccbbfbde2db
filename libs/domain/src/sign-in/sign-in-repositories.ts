import type { Household } from '../households';
import type { Member, Role } from '../members';

// These answer before the household is known, so they are not bound to one.

export interface Credentials {
  readonly memberId: string;
  readonly householdId: string;
  /** Empty for a member who has only single sign-on. */
  readonly passwordHash: string;
  /** As the `SecretBox` sealed it. */
  readonly totpSecret: string | null;
  /** False while the secret waits for its first code. */
  readonly hasTwoStep: boolean;
  readonly recoveryCodeHashes: readonly string[];
}

export interface CredentialRepository {
  find(email: string): Promise<Credentials | null>;
  update(
    memberId: string,
    changes: Partial<Omit<Credentials, 'memberId' | 'householdId'>>,
  ): Promise<void>;
  /** Each answers true once, however many ask at the same moment. */
  spendTimeStep(memberId: string, step: number): Promise<boolean>;
  spendRecoveryCode(memberId: string, hash: string): Promise<boolean>;
  twoStepSecrets(): Promise<{ email: string; totpSecret: string; hasTwoStep: boolean }[]>;
  /** Does nothing if the member has changed the secret meanwhile. */
  replaceTwoStepSecret(email: string, before: string, after: string): Promise<void>;
  invitation(tokenHash: string, now: Date): Promise<OpenInvitation | null>;
}

export interface OpenInvitation {
  readonly id: string;
  readonly role: Role;
  readonly household: Household;
}

/** A signed-in browser, or an API token, which is a session with a name and no expiry. */
export interface StoredSession {
  readonly id: string;
  readonly householdId: string;
  readonly memberId: string;
  readonly isApiToken: boolean;
  /** The token's name, or the browser's user agent. */
  readonly name: string;
  readonly isReadOnly: boolean;
  readonly createdAt: Date;
  readonly refreshedAt: Date;
}

export interface StoredToken {
  readonly hash: string;
  readonly kind: 'ACCESS' | 'REFRESH';
  readonly expiresAt: Date | null;
}

export interface SessionRepository {
  /** Stores the session, new or not, and adds the tokens to it. */
  save(session: StoredSession, tokens: readonly StoredToken[]): Promise<void>;
  memberBy(accessTokenHash: string, now: Date): Promise<Member | null>;
  /** Marks a refresh token used, and tells when that first happened. */
  spend(hash: string, now: Date): Promise<{ session: StoredSession; firstUsedAt: Date } | null>;
  of(memberId: string): Promise<StoredSession[]>;
  remove(ids: readonly string[]): Promise<void>;
  /** Expired tokens and invitations, and the sessions that are left with no token. */
  removeExpired(now: Date): Promise<void>;
}

export interface AttemptRepository {
  /** Counts one more under the key, and returns the count since the key last expired. */
  count(key: string, now: Date, expiresAt: Date): Promise<number>;
  /** Takes one back. */
  forgive(key: string): Promise<void>;
  clear(key: string): Promise<void>;
  removeExpired(now: Date): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    credentialRepository: CredentialRepository;
    sessionRepository: SessionRepository;
    attemptRepository: AttemptRepository;
  }
}
