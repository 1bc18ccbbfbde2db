import { signedAmount, titleOf, type Expense } from '@outlay/domain';
import type { AccountViewModel, LedgerLine } from '@outlay/view-models';
import { Circle, CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../design';
import { ExpenseDialog } from '../expenses/expense-dialog';
import { categoryOf, Marks } from '../expenses/expense-labels';
import { Amount, CategoryLabel, useWorkspace } from '../workspace';
import '../expenses/expense-table.css';
import './ledger-table.css';

interface LedgerTableProps {
  lines: readonly LedgerLine[];
  model: AccountViewModel;
}

/** One account's entries, each with the balance after it. */
export function LedgerTable({ lines, model }: LedgerTableProps) {
  const workspace = useWorkspace();
  const [opened, setOpened] = useState<Expense>();
  return (
    <div className="expense-table ledger-table">
      <table>
        <thead>
          <tr>
            <th className="roomy">Date</th>
            <th>Remarks</th>
            <th className="roomy">Category</th>
            <th className="figure">Amount</th>
            <th className="figure roomy">Balance</th>
            <th>Cleared</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ expense, balance }) => {
            const title = titleOf(expense) || 'No remarks';
            const date = workspace.format.date(expense.date);
            const category = categoryOf(expense, workspace);
            const isCleared = expense.stage === 'CLEARED' || expense.stage === 'ADJUSTMENT';
            return (
              <tr key={expense.id}>
                <td className="roomy muted">{date}</td>
                <th scope="row" className="main">
                  <button type="button" className="row-button" onClick={() => setOpened(expense)}>
                    <span className="two-lines">{title}</span>
                  </button>
                  <Marks expense={expense} />
                  <span className="tight hint">
                    {date} · {category}
                  </span>
                </th>
                <td className="roomy muted">
                  <span className="clipped">
                    {expense.categoryId ? <CategoryLabel id={expense.categoryId} /> : category}
                  </span>
                </td>
                <td className="figure">
                  <Amount of={signedAmount(expense)} signed />
                  <span className="tight hint">
                    <Amount of={balance} />
                  </span>
                </td>
                <td className="figure roomy muted">
                  <Amount of={balance} />
                </td>
                <td className="actions">
                  <IconButton
                    icon={isCleared ? CircleCheck : Circle}
                    label={`Cleared: ${title}`}
                    aria-pressed={isCleared}
                    disabled={!workspace.allows('EDITOR') || expense.stage === 'ADJUSTMENT'}
                    onClick={() => void model.tick(expense, !isCleared)}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {opened && <ExpenseDialog expense={opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}
