import type { Person, Role } from '@outlay/domain';
import { LogOut, UserMinus } from 'lucide-react';
import { IconButton } from '../design';
import { SelectField } from '../forms';
import { useWorkspace } from '../workspace';
import { ROLE_OPTIONS } from './roles';
import './member-table.css';

interface MemberTableProps {
  people: readonly Person[];
  onRole: (person: Person, role: Role) => void;
  onRemove: (person: Person) => void;
}

export function MemberTable({ people, onRole, onRemove }: MemberTableProps) {
  const workspace = useWorkspace();
  const isOwner = workspace.allows('OWNER');
  return (
    <div className="card">
      <table className="members" aria-label="Members">
        <tbody>
          {people.map((person) => {
            const isMe = person.id === workspace.profile.id;
            return (
              <tr key={person.id}>
                <td className="main">
                  {person.name}
                  {isMe && <span className="badge">You</span>}
                  <div className="hint">{person.email}</div>
                </td>
                <td>
                  {isOwner ? (
                    <div className="toolbar">
                      <SelectField
                        label={`Role of ${person.name}`}
                        options={ROLE_OPTIONS}
                        value={person.role}
                        onChange={(role) => onRole(person, role)}
                      />
                    </div>
                  ) : (
                    ROLE_OPTIONS.find(([role]) => role === person.role)?.[1]
                  )}
                </td>
                <td className="actions">
                  {(isMe || isOwner) && (
                    <IconButton
                      icon={isMe ? LogOut : UserMinus}
                      label={isMe ? 'Leave the household' : `Remove ${person.name}`}
                      onClick={() => onRemove(person)}
                    />
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
