import type { ApiClient } from '@outlay/testing/installation';

/** One kind of write. Its name goes in the remarks of each of the entries that it makes. */
export interface Write {
  readonly entries: number;
  send(api: ApiClient, name: string): Promise<unknown>;
}

const CREATE_EXPENSE = 'mutation ($data: ExpenseInput!) { createExpense(data: $data) { id } }';
const CREATE_TRANSFER = 'mutation ($data: TransferInput!) { createTransfer(data: $data) { id } }';

const named = (name: string) => ({ remarks: name, idempotencyKey: name, amount: '10.00' });

export const WRITES: Readonly<Record<string, Write>> = {
  expense: {
    entries: 1,
    send: (api, name) => api.send(CREATE_EXPENSE, { data: { ...named(name), acNumber: 1 } }),
  },
  split: {
    entries: 1,
    send: (api, name) =>
      api.send(CREATE_EXPENSE, {
        data: { ...named(name), acNumber: 2, splits: [{ amount: '3.00' }, { amount: '7.00' }] },
      }),
  },
  import: {
    entries: 3,
    send: (api, name) => {
      // An amount of its own, so that no other write looks like a duplicate of it.
      const amount = `-1${name.replace(/\D/g, '')}.00`;
      return api.importStatement([13, 14, 15].map((day) => [`2020-01-${day}`, name, amount]));
    },
  },
  transfer: {
    entries: 2,
    send: (api, name) => api.send(CREATE_TRANSFER, { data: { ...named(name), from: 1, to: 2 } }),
  },
};
