import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './callout.css';

interface CalloutProps {
  /** What is shown may be wrong or incomplete. */
  isWarning?: boolean;
  action?: ReactNode;
  children: ReactNode;
}

/** Something to know about what is on the screen, and what can be done about it. */
export function Callout({ isWarning = false, action, children }: CalloutProps) {
  const Icon = isWarning ? TriangleAlert : Info;
  return (
    <div className={isWarning ? 'callout warning' : 'callout'} role="note">
      <Icon aria-hidden />
      <div className="grow">{children}</div>
      {action}
    </div>
  );
}
