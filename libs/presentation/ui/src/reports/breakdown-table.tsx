import type { Breakdown, ExpenseFilter, Period } from '@outlay/domain';
import { expensesHref } from '@outlay/view-models';
import { useState } from 'react';
import { Button, Meter, Section, shareOf } from '../design';
import { Link } from '../navigation';
import { Amount } from '../workspace';

const SHOWN_AT_FIRST = 10;

interface BreakdownTableProps {
  title: string;
  breakdown: Breakdown;
  period: Period;
  filterFor: (id: string) => ExpenseFilter;
}

export function BreakdownTable({
  title,
  breakdown: { lines },
  period,
  filterFor,
}: BreakdownTableProps) {
  const [isWhole, setWhole] = useState(false);
  const more = !isWhole && lines.length > SHOWN_AT_FIRST && (
    <Button look="quiet" onClick={() => setWhole(true)}>
      Show the top {lines.length}
    </Button>
  );
  const [largest] = lines;
  return (
    <Section title={title} action={more}>
      {largest ? (
        <table>
          <tbody>
            {lines.slice(0, isWhole ? undefined : SHOWN_AT_FIRST).map(({ id, name, amount }) => (
              <tr key={id}>
                <td className="main">
                  <div className="metered">
                    <span className="clipped">{name}</span>
                    <Meter share={shareOf(amount, largest.amount)} />
                  </div>
                </td>
                <td className="figure">
                  <Link href={expensesHref({ flow: 'SPENDING', ...filterFor(id), ...period })}>
                    <Amount of={amount} />
                  </Link>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p className="padded muted">Nothing in this period.</p>
      )}
    </Section>
  );
}
