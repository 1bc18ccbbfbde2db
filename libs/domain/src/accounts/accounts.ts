import type { ForMember } from '../members';
import type { Decimal } from '../values';
import type { Account } from './account';

export interface AccountInput {
  /** Left out, the next number that is free, in the bin too, is taken. */
  readonly acNumber?: string;
  readonly nickName?: string;
  /** What the account holds now. Setting it moves the opening balance. */
  readonly balance?: Decimal;
  /** The household's, unless given. It can change only while the account has no entries. */
  readonly currency?: string;
  /** A repeat changes what the first try made, and makes no other. */
  readonly idempotencyKey?: string;
}

export interface Accounts {
  list(): Promise<readonly Account[]>;
  /** Creates the account, or changes the one with this number. */
  save(input: AccountInput): Promise<Account>;
  /** Moves it to the bin with its entries. The other side of a transfer stays. */
  delete(acNumber: string): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    accounts: Accounts;
    accountsFor: ForMember<Accounts>;
  }
}
