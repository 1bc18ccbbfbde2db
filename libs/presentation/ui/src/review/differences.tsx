import { agrees } from '@outlay/domain';
import { accountHref } from '@outlay/view-models';
import { Section } from '../design';
import { Link } from '../navigation';
import { AgreementLine } from '../reconciliation/agreement-line';
import { useViewModel } from '../scopes';

/** The accounts that differ from the bank. Each one's page has the causes and their mends. */
export function Differences() {
  const [state] = useViewModel('agreementsViewModel');
  const differing = 'data' in state ? state.data.filter((each) => !agrees(each)) : [];
  if (differing.length === 0) return null;
  return (
    <Section title="Differences from the bank">
      <ul className="stack padded">
        {differing.map((agreement) => (
          <li key={agreement.acNumber} className="cluster">
            <span className="grow">
              <AgreementLine agreement={agreement} isNamed />
            </span>
            <Link className="button" href={accountHref(agreement.acNumber)}>
              See why
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}
