import { bind } from '@outlay/di';
import { anAccount, anExpense } from '@outlay/fakes';
import { InMemoryDatabase } from '@outlay/testing';
import { expect, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

class RecordingDatabase extends InMemoryDatabase {
  statements = [];

  constructor() {
    super();
    const { connect } = this.adapter;
    this.adapter.connect = async () => {
      const adapter = await connect();
      const queryRaw = adapter.queryRaw.bind(adapter);
      adapter.queryRaw = (query) => (this.statements.push(query.sql), queryRaw(query));
      return adapter;
    };
  }
}

describe('the SQL behind a list', () => {
  test.override({ wiring: { bindings: [bind('database', RecordingDatabase)] } });

  test('100 expenses with their accounts take as many statements as 1, and none reads accounts unasked', async ({
    server,
    owner,
    accounts,
    expenses,
  }) => {
    for (let number = 1; number <= 10; number++) await accounts.save(anAccount());
    for (let index = 0; index < 100; index++)
      await expenses.create(anExpense({ acNumber: String(1 + (index % 10)) }));
    const { statements } = server.get('database');
    const run = async (first, fields) => {
      statements.length = 0;
      const { data } = await server.graphql(
        `{ expenses(first: ${first}) { ${fields} } }`,
        owner.token,
      );
      expect(data.expenses).toHaveLength(first);
      return {
        all: statements.length,
        onAccounts: statements.filter((sql) => /\baccounts\b/.test(sql)).length,
      };
    };

    // The expenses, and their accounts. Who is asking is remembered from the first request.
    await run(1, 'id');
    expect(await run(1, 'account { nickName balance }')).toEqual({ all: 2, onAccounts: 1 });
    expect(await run(100, 'account { nickName balance }')).toEqual({ all: 2, onAccounts: 1 });
    expect(await run(100, 'id amount acNumber')).toEqual({ all: 1, onAccounts: 0 });
  });
});

test('each mutation of a request sees the balance that it left', async ({
  server,
  owner,
  accounts,
}) => {
  await accounts.save(anAccount());
  const spend =
    'createExpense(data: { remarks: "", amount: 1, acNumber: 1 }) { account { balance expenses { id } } }';

  const { data } = await server.graphql(`mutation { a: ${spend} b: ${spend} }`, owner.token);

  expect([data.a.account.balance, data.b.account.balance, data.b.account.expenses.length]).toEqual([
    '-1.00',
    '-2.00',
    2,
  ]);
});
