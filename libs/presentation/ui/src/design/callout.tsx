import { Info } from 'lucide-react';
import type { ReactNode } from 'react';

/** Something to know about what is on the screen, and what can be done about it. */
export function Callout({ children, action }: { children: ReactNode; action?: ReactNode }) {
  return (
    <div className="callout" role="note">
      <Info aria-hidden />
      <div className="grow">{children}</div>
      {action}
    </div>
  );
}
