import { hash, verify } from '@node-rs/argon2';
import type { PasswordHasher } from '@outlay/domain';

/** The library's algorithm is argon2id. The cost is OWASP's: 19 MiB, two passes. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export class Argon2PasswordHasher implements PasswordHasher {
  hash(password: string): Promise<string> {
    // Keyboards differ in how they compose an accent.
    return hash(password.normalize('NFKC'), COST);
  }

  async verify(stored: string | null, password: string): Promise<boolean> {
    if (stored !== null) return verify(stored, password.normalize('NFKC'));
    await this.hash(password);
    return false;
  }
}
