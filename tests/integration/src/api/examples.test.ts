import { expect, test } from '@outlay/testing/vitest';

const EXAMPLES = `
mutation CreateAccount {
  updateAccount(account: { acNumber: 1, nickName: "Savings", balance: 10000 }) { acNumber nickName balance }
}
mutation CreateExpense {
  createExpense(data: { remarks: "Groceries", amount: 122, isIncome: false, acNumber: 1 }) { id remarks }
}
query Page {
  fetchExpenses(filter: { isIncome: false }, pageSize: 10, pageNumber: 0) {
    list { id remarks amount } totalPages currentPage
  }
}
query Nested { expenses { remarks amount account { acNumber } } }
mutation DeleteAccount { deleteAccount(acNumber: 1) }`;

const id = expect.any(String);
const ANSWERS = {
  CreateAccount: { updateAccount: { acNumber: '1', nickName: 'Savings', balance: '10000.00' } },
  CreateExpense: { createExpense: { id, remarks: 'Groceries' } },
  Page: {
    fetchExpenses: {
      list: [{ id, remarks: 'Groceries', amount: '122.00' }],
      totalPages: 1,
      currentPage: 0,
    },
  },
  Nested: { expenses: [{ remarks: 'Groceries', amount: '122.00', account: { acNumber: '1' } }] },
  DeleteAccount: { deleteAccount: true },
};

// A query is compiled once it has been seen a few times, so each form runs in several rounds.
test.for([
  [
    'one at a time',
    (name) => ({
      query: EXAMPLES.split(/^(?=mutation|query)/m).find((text) => text.includes(` ${name} `)),
    }),
  ],
  [
    'from one document, as GraphiQL sends them',
    (operationName) => ({ query: EXAMPLES, operationName }),
  ],
])('the opening examples run %s', async ([, bodyOf], { server, owner }) => {
  for (let round = 0; round < 5; round++) {
    for (const [name, data] of Object.entries(ANSWERS)) {
      const response = await server.post(bodyOf(name), { authorization: `Bearer ${owner.token}` });
      expect(await response.json()).toEqual({ data });
    }
  }
});
