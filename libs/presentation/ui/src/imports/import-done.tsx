import type { ImportOutcome } from '@outlay/domain';
import { accountHref, counted, lastAgreements } from '@outlay/view-models';
import { CircleCheck } from 'lucide-react';
import { Button, Empty } from '../design';
import { DoubtList } from '../doubts/doubt-list';
import { Link } from '../navigation';
import { Agreements } from './agreements';

interface ImportDoneProps {
  outcomes: readonly ImportOutcome[];
  onClose: () => void;
}

export function ImportDone({ outcomes, onClose }: ImportDoneProps) {
  const total = (countOf: (outcome: ImportOutcome) => number) =>
    outcomes.reduce((sum, outcome) => sum + countOf(outcome), 0);
  const added = total((outcome) => outcome.added);
  const duplicates = total((outcome) => outcome.duplicates);
  const matched = total((outcome) => outcome.matched);
  const unreadable = total((outcome) => outcome.unreadable.count);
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
          {counted(unreadable, 'unreadable row')} left out.
        </Empty>
      </div>
      {lastAgreements(outcomes).map((agreement) => (
        <div key={agreement.acNumber} className="card padded cluster">
          <div className="grow agreement-text">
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
