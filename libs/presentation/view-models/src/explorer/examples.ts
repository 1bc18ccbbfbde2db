/** One for each tab. Those that only read come first, because they run on the real ledger. */
export const EXAMPLES = [
  `query Page {
  fetchExpenses(
    filter: { isIncome: false }
    pageSize: 10
    pageNumber: 0
  ) {
    list { id remarks amount }
    totalPages
    currentPage
  }
}`,
  `query Nested {
  expenses { remarks amount account { acNumber } }
}`,
  `# If you have an account 1, this changes it.
mutation CreateAccount {
  updateAccount(
    account: { acNumber: 1, nickName: "Savings", balance: 10000 }
  ) { acNumber nickName balance }
}`,
  `mutation CreateExpense {
  createExpense(
    data: { remarks: "Groceries", amount: 122, isIncome: false, acNumber: 1 }
  ) { id remarks }
}`,
  `# This moves account 1 and its expenses to the bin.
mutation DeleteAccount {
  deleteAccount(acNumber: 1)
}`,
];
