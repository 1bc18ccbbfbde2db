import type { Cause, CauseKind, ExplainedDiscrepancy } from '@outlay/domain';
import type { AccountViewModel } from '@outlay/view-models';
import { Button, Section } from '../design';
import { Link } from '../navigation';
import { useWorkspace } from '../workspace';
import { Finding } from './finding';

const WORDS: Record<Exclude<CauseKind, 'GAP'>, { text: string; mend: string }> = {
  DOUBLED: { text: 'One payment seems to be entered twice.', mend: 'Count it once' },
  WRONG_SIGN: { text: 'This entry seems to go the wrong way.', mend: 'Turn it round' },
  NOT_YET_AT_BANK: { text: 'The bank may not have booked this yet.', mend: 'Mark as pending' },
  NOT_AT_BANK: { text: 'The balance does not include this entry.', mend: 'Delete it' },
};

interface DiscrepancyCardProps {
  discrepancy: ExplainedDiscrepancy;
  model: AccountViewModel;
}

export function DiscrepancyCard({ discrepancy, model }: DiscrepancyCardProps) {
  const { from, to, amount, causes } = discrepancy;
  const { format } = useWorkspace();
  const days = from
    ? `between ${format.date(from)} and ${format.date(to)}`
    : `on or before ${format.date(to)}`;
  const lacking = `An entry of ${format.money(amount, { signed: true })} may be missing${from ? '' : ', or the opening balance may be wrong'}.`;
  return (
    <Section title={`${format.money(amount, { signed: true })} arose ${days}`}>
      <ul>
        {causes.map((cause, index) => (
          <CauseItem key={index} cause={cause} model={model} />
        ))}
        <Finding
          text={`${causes.length === 0 ? lacking : ''} As a last resort, an adjustment makes up the difference.`}
        >
          <Button onClick={() => void model.adjust(to)}>Enter an adjustment</Button>
        </Finding>
      </ul>
    </Section>
  );
}

function CauseItem({ cause, model }: { cause: Cause; model: AccountViewModel }) {
  const { kind, expense, other, period } = cause;
  const { format } = useWorkspace();
  if (kind === 'GAP' || !expense) {
    return (
      period && (
        <Finding
          text={`No statement covers the days between ${format.date(period.from)} and ${format.date(period.to)}.`}
        >
          <Link className="button primary" href="/import">
            Import the statement
          </Link>
        </Finding>
      )
    );
  }
  return (
    <Finding text={WORDS[kind].text} entries={[expense, other]}>
      <Button onClick={() => void model.mend({ kind, expenseId: expense.id })}>
        {WORDS[kind].mend}
      </Button>
    </Finding>
  );
}
