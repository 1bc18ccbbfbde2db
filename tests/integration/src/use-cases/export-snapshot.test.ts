import { AsyncResource } from 'node:async_hooks';
import { value } from '@outlay/di';
import { gathered } from '@outlay/domain';
import { anAccount, anExpense } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

let meanwhile;

/** Lets someone else write after each piece of the file. */
const interrupted = {
  async hold(texts) {
    const chunks = [];
    for await (const text of texts) {
      chunks.push(Buffer.from(text));
      await meanwhile();
    }
    return chunks;
  },
};

describe('while someone else writes', () => {
  test.override({ database: 'on PostgreSQL', wiring: { bindings: [value('spool', interrupted)] } });

  test('an export holds nothing that was written after it began', async ({
    accounts,
    expenses,
    exports,
  }) => {
    await accounts.save(anAccount());
    await expenses.create(anExpense({ remarks: 'Before' }));
    // Bound here, so that it is no part of the export's transaction.
    meanwhile = AsyncResource.bind(() => expenses.create(anExpense({ remarks: 'During' })));

    const text = Buffer.from(await gathered((await exports.file('json')).chunks)).toString();

    expect([text.includes('Before'), text.includes('During')]).toEqual([true, false]);
    expect((await expenses.list()).length).toBeGreaterThan(2);
  });
});
