import { createHash, randomBytes } from 'node:crypto';
import type { Secrets } from '@outlay/domain';

/** 32 characters, none of which is mistaken for another. */
const LEGIBLE = 'abcdefghjkmnpqrstvwxyz0123456789';

export class RandomSecrets implements Secrets {
  token(): string {
    return randomBytes(32).toString('base64url');
  }

  code(): string {
    const group = () =>
      Array.from(randomBytes(4), (byte) => LEGIBLE[byte % LEGIBLE.length]).join('');
    return Array.from({ length: 4 }, group).join('-');
  }

  /** A fast hash is enough: these are random and long, so there is nothing to guess. */
  hash(token: string): string {
    return createHash('sha256').update(token).digest('base64url');
  }
}
