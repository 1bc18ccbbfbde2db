import type { Description } from '../activity';
import { badInput } from '../errors';
import type { Currency, Money } from '../values';

export interface Account {
  /** Unique in a household. */
  readonly acNumber: string;
  readonly nickName: string;
  readonly currency: Currency;
  /** What it holds now: its opening balance and all its entries. */
  readonly balance: Money;
}

export function checkedAcNumber(text: string): string {
  const acNumber = text.trim();
  if (!/^[\p{L}\p{N}][\p{L}\p{N} ./_-]{0,63}$/u.test(acNumber)) {
    throw badInput('acNumber', 'Use up to 64 letters, digits, spaces, dots, slashes or dashes.');
  }
  return acNumber;
}

export function nextFreeAcNumber(accounts: readonly { acNumber: string | null }[]): string {
  const taken = new Set(accounts.map(({ acNumber }) => acNumber));
  let number = 1;
  while (taken.has(String(number))) number++;
  return String(number);
}

export function describeAccount({ nickName, balance }: Account): Description {
  return {
    subject: 'account',
    title: nickName,
    fields: { name: nickName, balance: balance.toString() },
  };
}
