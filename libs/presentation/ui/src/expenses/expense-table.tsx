import { folded, signedAmount, titleOf, type Expense } from '@outlay/domain';
import { transfersOnce } from '@outlay/view-models';
import { useState } from 'react';
import { ErrorBoundary } from '../design';
import { Amount, useWorkspace } from '../workspace';
import { ExpenseDialog } from './expense-dialog';
import { categoryOf, Marks } from './expense-labels';
import './expense-table.css';

interface ExpenseTableProps {
  expenses: readonly Expense[];
  /** Sides of these expenses’ transfers that are on other pages. */
  otherSides?: readonly Expense[];
  /** Given, each row has a checkbox. */
  selection?: { ids: readonly string[]; onChange: (ids: readonly string[]) => void };
}

export function ExpenseTable({ expenses, otherSides, selection }: ExpenseTableProps) {
  const workspace = useWorkspace();
  const [opened, setOpened] = useState<Expense>();
  const rows = transfersOnce(expenses, otherSides);
  const nameOf = ({ acNumber }: Expense) => workspace.account(acNumber)?.nickName ?? '';
  const tick = (label: string, own: readonly string[]) =>
    selection && (
      <td className="tick">
        <label>
          <input
            type="checkbox"
            aria-label={label}
            checked={own.every((id) => selection.ids.includes(id))}
            onChange={({ target }) => {
              const others = selection.ids.filter((id) => !own.includes(id));
              selection.onChange(target.checked ? [...others, ...own] : others);
            }}
          />
        </label>
      </td>
    );
  return (
    <div className="expense-table">
      <ErrorBoundary>
        <table aria-label="Expenses">
          <thead>
            <tr>
              {tick(
                'Select all on this page',
                rows.map(({ expense }) => expense.id),
              )}
              <th className="roomy">Date</th>
              <th>Remarks</th>
              <th className="roomy">Category</th>
              <th className="roomy">Account</th>
              <th className="figure">Amount</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ expense, arrival }) => {
              const title = titleOf(expense) || 'No remarks';
              const date = workspace.format.date(expense.date);
              const category = categoryOf(expense, workspace);
              const account = arrival ? `${nameOf(expense)} → ${nameOf(arrival)}` : nameOf(expense);
              return (
                <tr key={expense.id}>
                  {tick(`Select ${title}`, [expense.id])}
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
                    <span className="clipped">{category}</span>
                  </td>
                  <td className="roomy muted">
                    <span className="clipped">{account}</span>
                  </td>
                  <td className="figure">
                    {arrival ? (
                      <Amount of={expense.amount} />
                    ) : (
                      <Amount of={signedAmount(expense)} signed />
                    )}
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
