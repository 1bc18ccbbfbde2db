import { OutlayError } from '@outlay/domain';
import type { Secrets, Settings, SignInChecks, SignInMethods } from '@outlay/domain';

export function methodsOf({ passwords, oidc }: Settings): SignInMethods {
  return { passwords: passwords !== 'off', provider: oidc?.name ?? null };
}

export function requirePasswords(settings: Settings): void {
  if (methodsOf(settings).passwords) return;
  throw new OutlayError('FORBIDDEN', 'Passwords are turned off here. Use single sign-on.');
}

/** Each follows from the ticket and none leads back to it, so the server has nothing to store. */
export function checksOf(ticket: string, secrets: Secrets): SignInChecks {
  const derived = (use: string) => secrets.hash(`${use} ${ticket}`);
  return { state: derived('state'), nonce: derived('nonce'), codeVerifier: derived('verifier') };
}
