import { folded, signedAmount, titleOf, type Expense } from '@outlay/domain';
import type { Workspace } from '@outlay/view-models';
import { Paperclip, Repeat, StickyNote } from 'lucide-react';
import { useState } from 'react';
import { ErrorBoundary } from '../design';
import { Amount, useWorkspace } from '../workspace';
import { ExpenseDialog } from './expense-dialog';
import './expense-table.css';

interface ExpenseTableProps {
  expenses: readonly Expense[];
  /** Given, each row has a checkbox. */
  selection?: { ids: readonly string[]; onChange: (ids: readonly string[]) => void };
}

export function ExpenseTable({ expenses, selection }: ExpenseTableProps) {
  const workspace = useWorkspace();
  const [opened, setOpened] = useState<Expense>();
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
                expenses.map(({ id }) => id),
              )}
              <th className="roomy">Date</th>
              <th>Remarks</th>
              <th className="roomy">Category</th>
              <th className="roomy">Account</th>
              <th className="figure">Amount</th>
            </tr>
          </thead>
          <tbody>
            {expenses.map((expense) => {
              const title = titleOf(expense) || 'No remarks';
              const date = workspace.format.date(expense.date);
              const category = categoryOf(expense, workspace);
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
                      {date} · {category}
                    </span>
                  </th>
                  <td className="roomy muted">
                    <span className="clipped">{category}</span>
                  </td>
                  <td className="roomy muted">
                    <span className="clipped">{workspace.account(expense.acNumber)?.nickName}</span>
                  </td>
                  <td className="figure">
                    <Amount of={signedAmount(expense)} signed />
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

function Marks({ expense }: { expense: Expense }) {
  return (
    <span className="marks">
      {expense.recurringId !== null && <Repeat role="img" aria-label="Recurring" />}
      {expense.note !== '' && <StickyNote role="img" aria-label="Has a note" />}
      {expense.receiptCount > 0 && <Paperclip role="img" aria-label="Has a receipt" />}
      {expense.tags.map((tag) => (
        <span key={tag} className="badge">
          {tag}
        </span>
      ))}
    </span>
  );
}

function categoryOf({ transferId, splits, categoryId }: Expense, workspace: Workspace): string {
  if (transferId !== null) return 'Transfer';
  if (splits.length === 0) return workspace.categoryName(categoryId);
  return splits.map((part) => workspace.categoryName(part.categoryId)).join(' + ');
}
