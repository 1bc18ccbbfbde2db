import { signedAmount, type Expense } from '@outlay/domain';
import type { ReactNode } from 'react';
import { Allowed, Amount, useWorkspace } from '../workspace';
import './finding.css';

interface FindingProps {
  text: string;
  entries?: readonly (Expense | null)[];
  /** The buttons that deal with it. */
  children: ReactNode;
}

/** Something that Outlay has noticed, with the entries that it is about. */
export function Finding({ text, entries = [], children }: FindingProps) {
  const workspace = useWorkspace();
  return (
    <li className="finding">
      <div>
        <p>{text}</p>
        {entries.map(
          (entry) =>
            entry && (
              <p key={entry.id} className="finding-entry hint">
                <span className="nowrap">{workspace.format.date(entry.date)}</span>
                <span className="grow">
                  {entry.remarks || 'No remarks'}
                  <span className="badge">{workspace.account(entry.acNumber)?.nickName}</span>
                </span>
                <Amount of={signedAmount(entry)} signed />
              </p>
            ),
        )}
      </div>
      <Allowed>
        <div className="cluster">{children}</div>
      </Allowed>
    </li>
  );
}
