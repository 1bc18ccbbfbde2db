import { isConfirmed, type BulkChanges, type Expense } from '@outlay/domain';
import {
  counted,
  expensesHref,
  transfersOnce,
  type ExpenseList,
  type ExpenseQuery,
} from '@outlay/view-models';
import { useState } from 'react';
import { Amount, useWorkspace } from '../workspace';
import { ExpenseGrid } from './grid/expense-grid';
import { SelectionBar } from './selection-bar';
import './expense-results.css';

interface ExpenseResultsProps {
  list: ExpenseList;
  query: ExpenseQuery;
  onUpdate: (changes: BulkChanges) => Promise<boolean>;
  onDelete: (ids: readonly string[]) => Promise<boolean>;
  onLink: (first: string, second: string) => Promise<boolean>;
}

export function ExpenseResults({ list, query, onUpdate, onDelete, onLink }: ExpenseResultsProps) {
  const { page, totals } = list;
  const count = page.totalPages > 1 ? page.totalCount : transfersOnce(page.list).length;
  const workspace = useWorkspace();
  const address = expensesHref(query.filter);
  const [ticked, setTicked] = useState<{ address: string; expenses: readonly Expense[] }>();
  // What was ticked under another filter may be out of sight, and must not be acted on.
  const chosen = ticked?.address === address ? ticked.expenses : [];
  const ids = chosen.map(({ id }) => id);
  const selection = {
    ticked: chosen,
    onChange: (expenses: readonly Expense[]) => setTicked({ address, expenses }),
  };
  const [a, b, ...more] = chosen;
  const isPair =
    a && b && more.length === 0 && a.isIncome !== b.isIncome && a.acNumber !== b.acNumber;
  const finish = (work: Promise<boolean>) =>
    void work.then((isDone) => {
      if (isDone) setTicked(undefined);
    });
  return (
    <>
      <div className="card">
        <header>
          <h2>{list.isCounting ? 'Counting…' : counted(count, 'expense')}</h2>
          <ul className="totals" aria-label="Totals">
            {totals.map(({ currency, moneyIn, moneyOut }) => (
              <li key={currency}>
                {!moneyIn.isZero && (
                  <span>
                    <span className="muted">In</span> <Amount of={moneyIn} />{' '}
                  </span>
                )}
                <span>
                  <span className="muted">Out</span> <Amount of={moneyOut} />
                </span>
              </li>
            ))}
          </ul>
        </header>

        <ExpenseGrid
          first={list}
          query={query}
          selection={workspace.allows('EDITOR') ? selection : undefined}
        />
      </div>
      {ids.length > 0 && (
        <SelectionBar
          count={ids.length}
          confirmed={chosen.filter(isConfirmed).length}
          onLink={isPair ? () => finish(onLink(a.id, b.id)) : undefined}
          onUpdate={(changes) => finish(onUpdate({ ...changes, ids }))}
          onDelete={() => finish(onDelete(ids))}
        />
      )}
    </>
  );
}
