import type { Answers, ColumnMapping, TableLayout } from '@outlay/domain';
import { ChevronDown } from 'lucide-react';
import './column-table.css';

const ROLES: readonly (readonly [keyof ColumnMapping, string])[] = [
  ['dateColumn', 'Date'],
  ['remarksColumn', 'Remarks'],
  ['amountColumn', 'Amount'],
  ['directionColumn', 'Debit or credit'],
  ['outColumn', 'Money out'],
  ['inColumn', 'Money in'],
];

interface ColumnTableProps {
  table: TableLayout;
  onChange: (answers: Answers) => void;
}

/** The file's first rows as it has them. A click on a heading sets what its column holds. */
export function ColumnTable({ table: { headings, rows, mapping }, onChange }: ColumnTableProps) {
  return (
    <div className="column-table">
      <table>
        <thead>
          <tr>
            {headings.map((heading, index) => {
              const [role, label] = ROLES.find(([each]) => mapping[each] === index + 1) ?? [];
              return (
                <th key={index} className={role && 'used'}>
                  {heading}
                  <span className="role" aria-hidden>
                    {label ?? 'Set a role'}
                    <ChevronDown />
                  </span>
                  <select
                    aria-label={`Role of ${heading}`}
                    value={role ?? ''}
                    onChange={({ target }) =>
                      onChange(withRole(mapping, index + 1, ROLES[target.selectedIndex - 1]?.[0]))
                    }
                  >
                    <option value="">Automatic</option>
                    {ROLES.map(([each, name]) => (
                      <option key={each} value={each}>
                        {name}
                      </option>
                    ))}
                  </select>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, line) => (
            <tr key={line}>
              {cells.map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A column has one role, so the one that it had is left to the file again. */
function withRole(mapping: ColumnMapping, column: number, role?: keyof ColumnMapping): Answers {
  const answers: { -readonly [Role in keyof ColumnMapping]: number | undefined } = {};
  // Out and in are one answer: giving one alone would drop the other.
  const isSide = role === 'outColumn' || role === 'inColumn';
  const other = role === 'outColumn' ? 'inColumn' : 'outColumn';
  for (const [each] of ROLES) if (mapping[each] === column) answers[each] = undefined;
  if (isSide) answers[other] = mapping[other] === column ? mapping[role] : mapping[other];
  if (role) answers[role] = column;
  return answers;
}
