import type { ImportOutcome } from '@outlay/domain';
import { accountHref, counted } from '@outlay/view-models';
import { CircleCheck } from 'lucide-react';
import { Button, Empty } from '../design';
import { DoubtList } from '../doubts/doubt-list';
import { Link } from '../navigation';
import { Agreements } from './agreements';

export function ImportDone({ outcome, onClose }: { outcome: ImportOutcome; onClose: () => void }) {
  const { added, duplicates, matched, unreadable, agreements } = outcome;
  const actions = (
    <>
      <Link className="button primary" href="/expenses">
        See the expenses
      </Link>
      <Button onClick={onClose}>Import another, or undo</Button>
    </>
  );
  return (
    <>
      <div role="status">
        <Empty icon={CircleCheck} title={`${counted(added, 'expense')} added`} actions={actions}>
          {counted(duplicates, 'duplicate')}, {counted(matched, 'match', 'matches')} and{' '}
          {counted(unreadable.count, 'unreadable row')} left out.
        </Empty>
      </div>
      {agreements.map((agreement) => (
        <div key={agreement.acNumber} className="card padded cluster">
          <div className="grow">
            <Agreements agreements={[agreement]} />
          </div>
          <Link className="button" href={accountHref(agreement.acNumber)}>
            See the account
          </Link>
        </div>
      ))}
      <DoubtList />
    </>
  );
}
