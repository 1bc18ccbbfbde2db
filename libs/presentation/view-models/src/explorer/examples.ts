export const EXAMPLES = `# You are signed in, so these act on your household. Choose one with the run button.
# CreateAccount changes account 1 if you have one, and DeleteAccount moves it to the bin.

mutation CreateAccount {
  updateAccount(account: { acNumber: 1, nickName: "Savings", balance: 10000 }) {
    acNumber
    nickName
    balance
  }
}

mutation CreateExpense {
  createExpense(data: { remarks: "Groceries", amount: 122, isIncome: false, acNumber: 1 }) {
    id
    remarks
  }
}

query Page {
  fetchExpenses(filter: { isIncome: false }, pageSize: 10, pageNumber: 0) {
    list { id remarks amount }
    totalPages
    currentPage
  }
}

query Nested {
  expenses { remarks amount account { acNumber } }
}

mutation DeleteAccount {
  deleteAccount(acNumber: 1)
}
`;
