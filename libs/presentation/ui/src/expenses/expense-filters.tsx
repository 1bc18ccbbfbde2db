import type { ExpenseFilter, ExpenseOrder } from '@outlay/domain';
import { expensesHref, type ExpenseQuery } from '@outlay/view-models';
import { SlidersHorizontal } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from '../design';
import { DraftField, SelectField, type Option } from '../forms';
import { Link, useNavigation, useShortcut } from '../navigation';
import { FilterPanel } from './filter-panel';
import './expense-filters.css';

const ORDERS: readonly Option<ExpenseOrder>[] = [
  ['NEWEST', 'Newest first'],
  ['OLDEST', 'Oldest first'],
  ['LARGEST', 'Largest first'],
  ['SMALLEST', 'Smallest first'],
];

export function ExpenseFilters({ query: { filter, order } }: { query: ExpenseQuery }) {
  const { go } = useNavigation();
  const { search, ...others } = filter;
  const count = Object.values<unknown>(others).filter(Boolean).length;
  // On a phone the panel would push what it found out of view.
  const [isOpen, setOpen] = useState(() => count > 0 && matchMedia('(min-width: 52rem)').matches);
  const searchField = useRef<HTMLInputElement>(null);
  useShortcut('/', () => searchField.current?.focus());
  const narrow = (part: ExpenseFilter) =>
    go(expensesHref({ ...filter, ...part }, order), { replace: true });
  return (
    <div className="stack" role="search">
      <div className="toolbar">
        <DraftField
          ref={searchField}
          label="Search"
          type="search"
          placeholder="Search words or an amount"
          value={search ?? ''}
          onChange={(text) => narrow({ search: text })}
        />
        <SelectField
          label="Order"
          options={ORDERS}
          value={order}
          onChange={(chosen) => go(expensesHref(filter, chosen), { replace: true })}
        />
        <Button icon={SlidersHorizontal} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Filters{count > 0 && ` (${count})`}
        </Button>
        {count > 0 && (
          <Link className="button quiet" href={expensesHref({}, order)}>
            Clear
          </Link>
        )}
      </div>
      {isOpen && <FilterPanel filter={filter} onChange={narrow} />}
    </div>
  );
}
