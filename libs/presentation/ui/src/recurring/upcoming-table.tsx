import { signedAmount, type UpcomingEntry } from '@outlay/domain';
import { DAYS_AHEAD } from '@outlay/view-models';
import { Amount, useWorkspace } from '../workspace';

export function UpcomingTable({ upcoming }: { upcoming: readonly UpcomingEntry[] }) {
  const { format } = useWorkspace();
  if (upcoming.length === 0)
    return <p className="padded muted">Nothing falls due in the next {DAYS_AHEAD} days.</p>;
  return (
    <table>
      <tbody>
        {upcoming.map(({ date, entry }) => (
          <tr key={date + entry.id}>
            <td className="muted">{format.date(date, 'day')}</td>
            <td className="main">{entry.remarks}</td>
            <td className="figure">
              <Amount of={signedAmount(entry)} signed />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
