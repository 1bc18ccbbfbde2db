import type { OneTimePasswords } from '@outlay/domain';
import { Secret, TOTP } from 'otpauth';

/** RFC 6238, with the defaults that every authenticator app takes. */
export class TimeBasedPasswords implements OneTimePasswords {
  newSecret(): string {
    return new Secret({ size: 20 }).base32;
  }

  uri(secret: string, email: string): string {
    return new TOTP({ issuer: 'Outlay', label: email, secret }).toString();
  }

  stepOf(secret: string, code: string, now: Date): number | null {
    if (!/^\d{6}$/.test(code)) return null;
    const totp = new TOTP({ secret });
    const timestamp = now.getTime();
    const drift = totp.validate({ token: code, timestamp, window: 1 });
    return drift === null ? null : totp.counter({ timestamp }) + drift;
  }
}
