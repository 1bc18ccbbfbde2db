import type { ForMember } from '../members';

export interface ActiveSession {
  readonly id: string;
  readonly userAgent: string;
  readonly createdAt: Date;
  readonly refreshedAt: Date;
  readonly isCurrent: boolean;
}

export interface ApiToken {
  readonly id: string;
  readonly name: string;
  readonly isReadOnly: boolean;
  readonly createdAt: Date;
}

export interface NewApiToken extends ApiToken {
  /** Shown once. */
  readonly token: string;
}

export interface TwoStepSetup {
  readonly secret: string;
  readonly uri: string;
}

/** A member's own ways in. */
export interface Security {
  /** Ends the member's other sessions. */
  changePassword(currentPassword: string, newPassword: string): Promise<void>;
  sessions(): Promise<readonly ActiveSession[]>;
  endSession(id: string): Promise<void>;
  beginTwoStep(password: string): Promise<TwoStepSetup>;
  /** Turns it on, and returns the recovery codes, which are shown once. */
  confirmTwoStep(code: string): Promise<readonly string[]>;
  disableTwoStep(password: string): Promise<void>;
  apiTokens(): Promise<readonly ApiToken[]>;
  createApiToken(name: string, isReadOnly: boolean): Promise<NewApiToken>;
  revokeApiToken(id: string): Promise<void>;
}

/** For whoever runs the server. */
export interface PasswordReset {
  /** Returns a new random password. Ends every session and API token, and two-step sign-in. */
  reset(email: string): Promise<string>;
}

/** For whoever runs the server. */
export interface SecretAudit {
  /** Encrypts the secrets that were stored while there was no key. */
  sealAll(): Promise<void>;
  /** What has to be set up again because its key is missing, and how. One sentence for each. */
  lost(): Promise<string[]>;
}

declare module '@outlay/di' {
  interface Ports {
    security: Security;
    securityFor: ForMember<Security>;
    passwordReset: PasswordReset;
    secretAudit: SecretAudit;
  }
}
