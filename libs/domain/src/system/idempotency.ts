import { badInput } from '../errors';
import type { ForHousehold } from '../households';
import { checkedText } from '../values';

/** For things other than entries, which carry their own key. */
export interface IdempotencyRepository {
  /** Ties a key to the id of what is being made. A repeat gets the id of the first try. */
  claim(kind: string, key: string, id: string): Promise<string>;
}

/** An empty key is a script's unset variable, under which every save would be the first. */
export function checkedKey(key: string): string {
  if (checkedText(key, 'idempotencyKey', 200) === '')
    throw badInput('idempotencyKey', 'The key is empty. Give one, or leave it out.');
  return key;
}

declare module '@outlay/di' {
  interface Ports {
    idempotencyRepositoryFor: ForHousehold<IdempotencyRepository>;
  }
}
