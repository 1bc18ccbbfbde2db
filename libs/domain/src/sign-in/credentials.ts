import { badInput } from '../errors';
import { checkedText } from '../values';

export const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 1024;

export const ACCESS_TOKEN_MINUTES = 15;
export const SESSION_DAYS = 30;

/** How long a refresh token still works after its first use, for tabs that refresh together. */
export const REFRESH_GRACE_SECONDS = 30;

export function checkedEmail(text: string): string {
  const email = checkedText(text, 'email', 254).toLowerCase();
  if (!/^[^\s@]+@[^\s@]+$/.test(email)) {
    throw badInput('email', 'Write an email address, such as name@example.com.');
  }
  return email;
}

export function checkedPassword(password: string, field = 'password'): string {
  if (password.length < MIN_PASSWORD_LENGTH || password.length > MAX_PASSWORD_LENGTH) {
    const range = `${String(MIN_PASSWORD_LENGTH)} to ${String(MAX_PASSWORD_LENGTH)}`;
    throw badInput(field, `Use a password of ${range} characters.`);
  }
  return password;
}

export const RECOVERY_CODE_COUNT = 10;
export const NO_TWO_STEP = { hasTwoStep: false, totpSecret: null, recoveryCodeHashes: [] } as const;

/** People type codes with spaces, dashes and capitals. */
export function normalisedCode(code: string): string {
  return code.toLowerCase().replace(/[\s-]/g, '');
}
