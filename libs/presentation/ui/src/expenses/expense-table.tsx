import { folded, titleOf, type Expense } from '@outlay/domain';
import { transfersOnce } from '@outlay/view-models';
import { useState } from 'react';
import { ErrorBoundary } from '../design';
import { useWorkspace } from '../workspace';
import { ExpenseDialog } from './expense-dialog';
import { accountOf, categoryOf, Marks, RowAmount, RowCategory } from './expense-labels';
import './expense-table.css';

/** A few expenses, each of which opens. The whole list is an `ExpenseGrid`. */
export function ExpenseTable({ expenses }: { expenses: readonly Expense[] }) {
  const workspace = useWorkspace();
  const [opened, setOpened] = useState<Expense>();
  const rows = transfersOnce(expenses);
  return (
    <div className="expense-table">
      <ErrorBoundary>
        <table aria-label="Expenses">
          <thead>
            <tr>
              <th className="roomy">Date</th>
              <th>Remarks</th>
              <th className="roomy">Category</th>
              <th className="roomy">Account</th>
              <th className="figure">Amount</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => {
              const { expense, arrival } = row;
              const title = titleOf(expense) || 'No remarks';
              const date = workspace.format.date(expense.date);
              const category = categoryOf(expense, workspace);
              const account = accountOf(row, workspace);
              return (
                <tr key={expense.id}>
                  <td className="roomy muted">{date}</td>
                  <th scope="row" className="main">
                    <button type="button" className="row-button" onClick={() => setOpened(expense)}>
                      <span className="two-lines">{title}</span>
                    </button>
                    <Marks expense={expense} />
                    {folded(title) !== folded(expense.remarks) && (
                      <span className="wording hint roomy">{expense.remarks}</span>
                    )}
                    <span className="tight hint">
                      {date} · {arrival ? account : category}
                    </span>
                  </th>
                  <td className="roomy muted">
                    <span className="clipped">
                      <RowCategory expense={expense} />
                    </span>
                  </td>
                  <td className="roomy muted">
                    <span className="clipped">{account}</span>
                  </td>
                  <td className="figure">
                    <RowAmount row={row} />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </ErrorBoundary>
      {opened && <ExpenseDialog expense={opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}
