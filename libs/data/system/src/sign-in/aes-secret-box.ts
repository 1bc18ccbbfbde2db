import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import type { SecretBox, Settings } from '@outlay/domain';

const PREFIX = 'aes-256-gcm:';
const IV_BYTES = 12;
const TAG_BYTES = 16;

export class AesSecretBox implements SecretBox {
  static readonly inject = ['settings'] as const;
  readonly hasKey: boolean;
  private readonly keys: Buffer[];

  constructor({ secretKeys = [] }: Settings) {
    this.keys = secretKeys.map((text) => Buffer.from(hkdfSync('sha256', text, '', PREFIX, 32)));
    this.hasKey = this.keys.length > 0;
  }

  seal(secret: string): string {
    const [key] = this.keys;
    if (!key) return secret;
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', key, iv);
    const sealed = [iv, cipher.update(secret, 'utf8'), cipher.final(), cipher.getAuthTag()];
    return PREFIX + Buffer.concat(sealed).toString('base64url');
  }

  open(stored: string): string | null {
    if (!stored.startsWith(PREFIX)) return stored;
    const sealed = Buffer.from(stored.slice(PREFIX.length), 'base64url');
    return this.keys.map((key) => decrypted(sealed, key)).find((each) => each !== null) ?? null;
  }
}

function decrypted(sealed: Buffer, key: Buffer): string | null {
  try {
    const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(0, IV_BYTES));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const body = sealed.subarray(IV_BYTES, -TAG_BYTES);
    return Buffer.concat([decipher.update(body), decipher.final()]).toString();
  } catch {
    return null;
  }
}
