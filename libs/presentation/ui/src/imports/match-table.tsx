import { signedAmount, type Match } from '@outlay/domain';
import { Amount, useWorkspace } from '../workspace';

interface MatchTableProps {
  matches: readonly Match[];
  declined: readonly string[];
  onChange: (id: string, isAccepted: boolean) => void;
}

export function MatchTable({ matches, declined, onChange }: MatchTableProps) {
  const workspace = useWorkspace();
  function proposal({ kind, other }: Match): string {
    const entry = `“${other.remarks}” of ${workspace.format.date(other.date, 'day')}`;
    if (kind === 'SAME_ENTRY') return `The same as ${entry}, so not added again`;
    return `One transfer with ${entry} in ${workspace.account(other.acNumber)?.nickName ?? 'a new account'}`;
  }
  return (
    <table className="preview-rows">
      <tbody>
        {matches.map((match) => (
          <tr key={match.id}>
            <td className="muted">{workspace.format.date(match.expense.date, 'day')}</td>
            <td className="main">
              {match.expense.remarks}
              <label className="checkbox hint">
                <input
                  type="checkbox"
                  checked={!declined.includes(match.id)}
                  onChange={({ target }) => onChange(match.id, target.checked)}
                />
                {proposal(match)}
              </label>
            </td>
            <td className="figure">
              <Amount of={signedAmount(match.expense)} signed />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
