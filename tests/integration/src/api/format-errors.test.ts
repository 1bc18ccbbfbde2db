import { value } from '@outlay/di';
import { anAccount, broken } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

const CREATE =
  'mutation ($data: ExpenseInput!) { createExpense(data: $data) { amount date isIncome } }';
const data = { remarks: 'Lunch', amount: 12.5, acNumber: 1 };

test.beforeEach(({ accounts }) => accounts.save(anAccount()));

test.for([
  [{ date: '2026-02-30' }, 'date', '2026-02-30 is not a day in the calendar'],
  [{ date: '30/01/2026' }, 'date', 'year-month-day'],
  [{ amount: 'twelve' }, 'amount', 'Write a number'],
  [{ amount: -1 }, 'amount', 'cannot be negative'],
  [{ amount: 1.005 }, 'amount', 'EUR has 2 decimals: write 1.00, not 1.005'],
  [{ remarks: 'a\0b' }, 'remarks', 'NUL'],
])(
  '%j names its field, as a variable or a literal, compiled or not',
  async ([fields, field, message], { server, owner }) => {
    const literal = Object.entries({ ...data, ...fields }).map(
      ([name, each]) => `${name}: ${JSON.stringify(each)}`,
    );
    const expected = [
      { message: expect.stringContaining(message), extensions: { code: 'BAD_USER_INPUT', field } },
    ];
    const query = `# ${message}\n${CREATE}`;

    for (let round = 0; round < 4; round++) {
      expect(
        (await server.graphql(query, owner.token, { data: { ...data, ...fields } })).errors,
      ).toMatchObject(expected);
      expect(
        (
          await server.graphql(
            `mutation { createExpense(data: { ${literal} }) { id } }`,
            owner.token,
          )
        ).errors,
      ).toMatchObject(expected);
    }
  },
);

test('a literal keeps every digit, and a JSON number too long to be exact is refused', async ({
  server,
  owner,
}) => {
  const literal =
    'mutation { createExpense(data: { remarks: "", amount: 9007199254740993.01, acNumber: 1 }) { amount } }';

  expect((await server.graphql(literal, owner.token)).data.createExpense.amount).toBe(
    '9007199254740993.01',
  );
  expect(
    (await server.graphql(CREATE, owner.token, { data: { ...data, amount: 0.1 + 0.2 } })).errors,
  ).toMatchObject([{ extensions: { field: 'amount' } }]);
});

test('null in an optional field means that it was left out', async ({ server, owner }) => {
  const answer = await server.graphql(CREATE, owner.token, {
    data: { ...data, date: null, isIncome: null, tags: null, splits: null },
  });

  expect(answer).toEqual({
    data: { createExpense: { amount: '12.50', date: '2026-03-15', isIncome: false } },
  });
});

test.for([
  { query: '{ nope }' },
  { query: '{' },
  { query: '123' },
  {},
  [],
  { query: 'query A { tags } query B { tags }' },
  { query: 'subscription { householdChanged { at } }' },
])('the request %j is the sender’s mistake', async (body, { server, owner }) => {
  const response = await server.post(body, { authorization: `Bearer ${owner.token}` });

  const answer = await response.json();
  expect(answer).not.toHaveProperty('data');
  expect([response.status, answer.errors[0].extensions.code]).toEqual([400, 'BAD_USER_INPUT']);
});

test.for([
  [{ query: 'query A { tags }', operationName: 'A', variables: '{}' }, 200],
  [{ query: 'query A { tags }', operationName: 'B' }, 400],
  [{ query: 'query A { tags } query B { tags }' }, 400],
  [{ query: '{ tags }', variables: '3' }, 400],
  [{ query: '{ tags }', variables: '{' }, 400],
  [{ query: '{' }, 400],
  [{ query: 'mutation { signOut }' }, 405],
  [{ query: 'query A { tags } mutation B { signOut }', operationName: 'B' }, 405],
  [{ query: 'query A { tags } mutation B { signOut }', operationName: 'A' }, 200],
])('a GET of %j is answered with %i', async ([parameters, status], { server, owner }) => {
  const response = await fetch(`${server.url}/graphql?${new URLSearchParams(parameters)}`, {
    headers: { authorization: `Bearer ${owner.token}` },
  });

  expect(response.status).toBe(status);
  expect(response.headers.get('allow')).toBe(status === 405 ? 'POST' : null);
  expect('data' in (await response.json())).toBe(status === 200);
});

describe('an unexpected failure', () => {
  const failure = new Error('INSERT INTO expenses failed for "a private remark"');
  test.override({ wiring: { bindings: [value('expenseRepositoryFor', () => broken(failure))] } });

  test('shows no stack or SQL, and is logged as JSON without what was typed', async ({
    server,
    owner,
  }) => {
    const answer = await server.graphql(CREATE, owner.token, {
      data: { ...data, remarks: 'a private remark' },
    });

    expect(answer.errors).toMatchObject([{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }]);
    expect(JSON.stringify(answer)).not.toMatch(/INSERT|\.ts/);
    expect(server.logLines.map((line) => JSON.parse(line))).toMatchObject([
      { level: 'error', error: { stack: expect.any(Array) } },
    ]);
    expect(server.logLines.join()).not.toMatch(new RegExp(`private remark|${owner.token}`));
  });
});
