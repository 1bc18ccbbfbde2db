import { isConfirmed, type BulkChanges } from '@outlay/domain';
import {
  counted,
  expensesHref,
  transfersOnce,
  type ExpenseList,
  type ExpenseQuery,
} from '@outlay/view-models';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../design';
import { useNavigation } from '../navigation';
import { Amount, useWorkspace } from '../workspace';
import { ExpenseTable } from './expense-table';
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
  const { page, totals, otherSides } = list;
  const count = page.totalPages > 1 ? page.totalCount : transfersOnce(page.list).length;
  const workspace = useWorkspace();
  const [ticked, setTicked] = useState<readonly string[]>([]);
  // Only what is in view can be acted on.
  const ids = ticked.filter((id) => page.list.some((expense) => expense.id === id));
  const chosen = page.list.filter(({ id }) => ids.includes(id));
  const [a, b, ...more] = chosen;
  const isPair =
    a && b && more.length === 0 && a.isIncome !== b.isIncome && a.acNumber !== b.acNumber;
  const finish = (work: Promise<boolean>) =>
    void work.then((isDone) => {
      if (isDone) setTicked([]);
    });
  return (
    <>
      <div className="card">
        <header>
          <h2>{counted(count, 'expense')}</h2>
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

        <ExpenseTable
          expenses={page.list}
          otherSides={otherSides}
          selection={workspace.allows('EDITOR') ? { ids, onChange: setTicked } : undefined}
        />
      </div>
      {page.totalPages > 1 && <Pages page={page} query={query} />}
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

function Pages({ page, query }: { page: ExpenseList['page']; query: ExpenseQuery }) {
  const { currentPage, totalPages } = page;
  const { go } = useNavigation();
  function turnTo(pageNumber: number) {
    go(expensesHref(query.filter, query.order, pageNumber));
    scrollTo(0, 0);
  }
  return (
    <nav className="cluster pages" aria-label="Pages">
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={currentPage === 0}
        onClick={() => turnTo(currentPage - 1)}
      />
      Page {currentPage + 1} of {totalPages}
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={currentPage + 1 >= totalPages}
        onClick={() => turnTo(currentPage + 1)}
      />
    </nav>
  );
}
