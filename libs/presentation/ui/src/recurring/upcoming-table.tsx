import type { UpcomingEntry } from '@outlay/domain';
import { DAYS_AHEAD } from '@outlay/view-models';
import { SkipForward } from 'lucide-react';
import { IconButton } from '../design';
import { Allowed, useWorkspace } from '../workspace';
import { ScheduledAmount } from './scheduled-amount';

interface UpcomingTableProps {
  upcoming: readonly UpcomingEntry[];
  /** Given, each date can be skipped. */
  onSkip?: (due: UpcomingEntry) => void;
}

export function UpcomingTable({ upcoming, onSkip }: UpcomingTableProps) {
  const { format, today } = useWorkspace();
  if (upcoming.length === 0)
    return <p className="padded muted">Nothing falls due in the next {DAYS_AHEAD} days.</p>;
  return (
    <table>
      <tbody>
        {upcoming.map(({ date, entry }) => (
          <tr key={date + entry.id}>
            <td className="muted">{format.date(date, 'day')}</td>
            <td className="main">
              {entry.remarks}
              {entry.waitsForBank && date <= today && (
                <span className="badge warning">Not at the bank yet</span>
              )}
            </td>
            <td className="figure">
              <ScheduledAmount entry={entry} />
            </td>
            {onSkip && (
              <td className="actions">
                <Allowed>
                  <IconButton
                    icon={SkipForward}
                    label={`Skip ${entry.remarks} on ${format.date(date)}`}
                    onClick={() => onSkip({ date, entry })}
                  />
                </Allowed>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
