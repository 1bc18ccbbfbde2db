export interface PasswordHasher {
  hash(password: string): Promise<string>;
  /** With no hash it answers false, and takes as long as with one. */
  verify(hash: string | null, password: string): Promise<boolean>;
}

export interface Secrets {
  /** A random token that is safe in a URL. */
  token(): string;
  /** A shorter one, to be copied by hand. */
  code(): string;
  /** What is stored in a token's place. */
  hash(token: string): string;
}

/** For secrets that Outlay must read again, and so cannot hash. Its key is not in the database. */
export interface SecretBox {
  /** Without a key, `seal` leaves a secret as it is. */
  readonly hasKey: boolean;
  seal(secret: string): string;
  /** Null when it was sealed under another key. One that was never sealed comes back as it is. */
  open(stored: string): string | null;
}

export interface OneTimePasswords {
  newSecret(): string;
  /** The `otpauth:` address that an authenticator app reads from a QR code. */
  uri(secret: string, email: string): string;
  /** The time step that the code belongs to, or null when it is wrong. */
  stepOf(secret: string, code: string, now: Date): number | null;
}

declare module '@outlay/di' {
  interface Ports {
    passwordHasher: PasswordHasher;
    secrets: Secrets;
    secretBox: SecretBox;
    oneTimePasswords: OneTimePasswords;
  }
}
