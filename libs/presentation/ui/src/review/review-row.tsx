import {
  groupBy,
  Money,
  signedAmount,
  type CategorySource,
  type ReviewGroup,
} from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { Check } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Button } from '../design';
import { ExpenseTable } from '../expenses/expense-table';
import { Allowed, Amount, CategoryLabel, useWorkspace } from '../workspace';

const REASONS: Record<CategorySource, string> = {
  FILE: 'The file says so',
  RULE: 'One of your rules',
  PAYEE: 'As before for this payee',
  SIMILAR: 'Like other expenses of yours',
  MERCHANT_CODE: 'From the merchant’s code',
  WORD: 'From a word in its name',
};

export function nameOf({ payee, expenses }: ReviewGroup): string {
  return payee?.name ?? (expenses[0]?.remarks || 'No remarks');
}

interface ReviewRowProps {
  group: ReviewGroup;
  isCurrent: boolean;
  onAccept: () => void;
  onChange: () => void;
}

export function ReviewRow({ group, isCurrent, onAccept, onChange }: ReviewRowProps) {
  const workspace = useWorkspace();
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isCurrent) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  const { categoryId, source, isSure, expenses } = group;
  const name = nameOf(group);
  const category = workspace.categoryName(categoryId);
  return (
    <li ref={row} aria-current={isCurrent || undefined}>
      <details>
        <summary>
          <span className="grow">
            <strong>{name}</strong>
            <span className="wording hint">
              {expenses.length > 1 && `${counted(expenses.length, 'expense')} · `}
              {expenses[0]?.remarks}
            </span>
          </span>
          {[...groupBy(expenses, ({ currency }) => currency)].map(([currency, own]) => (
            <Amount key={currency} of={Money.sum(own.map(signedAmount), currency)} signed />
          ))}
        </summary>
        <ExpenseTable expenses={expenses} />
      </details>
      <div className="cluster">
        <div className="grow">
          <CategoryLabel id={categoryId} />
          {!isSure && categoryId && <span className="badge warning">Not sure</span>}
          {source && <p className="hint">{REASONS[source]}</p>}
        </div>
        <Allowed>
          <Button aria-label={`Change ${name}`} onClick={onChange}>
            Change
          </Button>
          <Button icon={Check} aria-label={`Accept ${category} for ${name}`} onClick={onAccept}>
            Accept
          </Button>
        </Allowed>
      </div>
    </li>
  );
}
