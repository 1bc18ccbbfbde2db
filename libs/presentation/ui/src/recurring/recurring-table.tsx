import { nextDue, signedAmount, type RecurringEntry } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { Pencil, Trash2 } from 'lucide-react';
import { IconButton } from '../design';
import { Allowed, Amount, useWorkspace } from '../workspace';

interface RecurringTableProps {
  entries: readonly RecurringEntry[];
  onEdit: (entry: RecurringEntry) => void;
  onDelete: (entry: RecurringEntry) => void;
}

export function RecurringTable({ entries, onEdit, onDelete }: RecurringTableProps) {
  const { format } = useWorkspace();
  return (
    <table>
      <tbody>
        {entries.map((entry) => {
          const next = nextDue(entry);
          const unit = entry.unit.toLowerCase();
          return (
            <tr key={entry.id}>
              <td className="main">
                {entry.remarks}
                <div className="hint">
                  Every {entry.every === 1 ? unit : counted(entry.every, unit)} ·{' '}
                  <span className="nowrap">{next ? `next on ${format.date(next)}` : 'ended'}</span>
                </div>
              </td>
              <td className="figure">
                <Amount of={signedAmount(entry)} signed />
              </td>
              <td className="actions">
                <Allowed>
                  <IconButton
                    icon={Pencil}
                    label={`Edit ${entry.remarks}`}
                    onClick={() => onEdit(entry)}
                  />
                  <IconButton
                    icon={Trash2}
                    label={`Stop ${entry.remarks}`}
                    onClick={() => onDelete(entry)}
                  />
                </Allowed>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
