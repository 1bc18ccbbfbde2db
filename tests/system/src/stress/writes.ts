import { z } from 'zod';
import type { ApiClient } from '@outlay/testing/installation';

/** One kind of write. Its name goes in the remarks of each of the entries that it makes. */
export interface Write {
  readonly entries: number;
  /** For a write in several steps: SQL for the `remarks` of those whose every step took effect. */
  readonly finished?: string;
  /** No other write of its kind has the same `serial`. */
  send(api: ApiClient, name: string, serial: number): Promise<unknown>;
}

const CREATE_EXPENSE = 'mutation ($data: ExpenseInput!) { createExpense(data: $data) { id } }';
const CREATE_TRANSFER = 'mutation ($data: TransferInput!) { createTransfer(data: $data) { id } }';

const Created = z.object({ createExpense: z.object({ id: z.string() }) });
const Preview = z.object({
  importPreview: z.object({ matches: z.array(z.object({ id: z.string() })) }),
});

const dayAfter = (year: number, days: number) =>
  new Date(Date.UTC(year, 0, 1 + days)).toISOString().slice(0, 10);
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
    send: (api, name, serial) => {
      // An amount of its own, so that no other write looks like a duplicate of it.
      const amount = `-${100 + serial}.00`;
      return api.importStatement(
        [0, 1, 2].map((day) => [dayAfter(1960, serial + day), name, amount]),
      );
    },
  },
  match: {
    entries: 1,
    finished: `SELECT remarks FROM expenses WHERE stage = 'CLEARED' AND id IN (SELECT expense_id FROM imported_rows)`,
    async send(api, name, serial) {
      const [date, amount] = [dayAfter(1930, serial), `${100 + serial}.37`];
      await api.send(CREATE_EXPENSE, { data: { ...named(name), acNumber: 1, date, amount } });
      const csv = `Date,Description,Amount
${date},${name},-${amount}`;
      const id = await api.upload('/uploads?name=match.csv', csv);
      const { matches } = Preview.parse(
        await api.send(
          'query ($id: ID!) { importPreview(uploadId: $id, options: { acNumber: 1 }) { matches { id } } }',
          { id },
        ),
      ).importPreview;
      await api.send(
        'mutation ($id: ID!, $options: ImportOptions) { confirmImport(uploadId: $id, options: $options) { added } }',
        { id, options: { acNumber: 1, matches: matches.map((match) => match.id) } },
      );
    },
  },
  reconciling: {
    entries: 1,
    finished: `SELECT remarks FROM expenses e JOIN checkpoints c USING (ac_number, date, amount) WHERE stage = 'CLEARED'`,
    async send(api, name, serial) {
      const balance = { acNumber: 2, date: dayAfter(1930, serial), amount: `${100 + serial}.61` };
      const made = await api.send(CREATE_EXPENSE, { data: { ...named(name), ...balance } });
      await api.send(
        'mutation ($id: ID!, $balance: BalanceInput!) { tickExpenses(ids: [$id], isCleared: true) giveBalance(data: $balance) }',
        { id: Created.parse(made).createExpense.id, balance },
      );
    },
  },
  transfer: {
    entries: 2,
    send: (api, name) => api.send(CREATE_TRANSFER, { data: { ...named(name), from: 1, to: 2 } }),
  },
};
