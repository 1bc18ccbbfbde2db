import { monthOf, type BudgetLine, type BudgetMonth } from '@outlay/domain';
import { expensesHref, type Format } from '@outlay/view-models';
import { Pencil, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton, Section } from '../design';
import { Link } from '../navigation';
import { Allowed, Amount, CategoryLabel, useWorkspace } from '../workspace';
import { BudgetCell } from './budget-cell';
import { BudgetDialog } from './budget-dialog';
import { BudgetLeft, BudgetMeter } from './budget-progress';

interface BudgetTableProps {
  budget: BudgetMonth;
  action: ReactNode;
  onSet: (line: BudgetLine, typed: string, format: Format) => Promise<boolean>;
}

export function BudgetTable({ budget, action, onSet }: BudgetTableProps) {
  const workspace = useWorkspace();
  const [editing, setEditing] = useState<BudgetLine>();
  return (
    <Section title="By category" action={action}>
      <table>
        <thead>
          <tr>
            <th>Category</th>
            <th className="figure wide-only">Budget</th>
            <th className="figure">Spent</th>
            <th className="figure">Left</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {budget.lines.map((line) => {
            const { categoryId, budgeted, carried, spent } = line;
            const name = workspace.categoryName(categoryId);
            return (
              <tr key={categoryId}>
                <th
                  scope="row"
                  className={
                    workspace.category(categoryId)?.parentId ? 'main indented' : 'main heading'
                  }
                >
                  <div className="metered">
                    <CategoryLabel id={categoryId} />
                    <BudgetMeter line={line} month={budget.month} />
                  </div>
                </th>
                <td className="figure wide-only">
                  {workspace.allows('EDITOR') ? (
                    <BudgetCell
                      key={budget.month}
                      label={`Budget for ${name}`}
                      value={budgeted ? workspace.format.editable(budgeted.toDecimal()) : ''}
                      onSave={(typed) => onSet(line, typed, workspace.format)}
                    />
                  ) : (
                    budgeted && <Amount of={budgeted} />
                  )}
                  {!carried.isZero && (
                    <div className="hint">
                      {workspace.format.money(carried, { signed: true })} carried
                    </div>
                  )}
                </td>
                <td className={spent.isZero ? 'figure muted' : 'figure'}>
                  <Link href={expensesHref({ categoryId, ...monthOf(budget.month) })}>
                    <Amount of={spent} />
                  </Link>
                </td>
                <td className="figure">
                  <BudgetLeft line={line} />
                </td>
                <td className="actions">
                  <Allowed>
                    <IconButton
                      icon={budgeted ? Pencil : Plus}
                      label={`Set budget for ${name}`}
                      onClick={() => setEditing(line)}
                    />
                  </Allowed>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {editing && (
        <BudgetDialog line={editing} month={budget.month} onClose={() => setEditing(undefined)} />
      )}
    </Section>
  );
}
