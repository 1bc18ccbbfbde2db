import type { ActiveSession } from '@outlay/domain';
import { Button, Section } from '../design';
import { Instant } from '../workspace';

// In this order, because each user agent also names those that it descends from.
const BROWSERS = Object.entries({
  Edg: 'Edge',
  Firefox: 'Firefox',
  Chrome: 'Chrome',
  Safari: 'Safari',
});
const SYSTEMS = Object.entries({
  iPhone: 'iPhone',
  iPad: 'iPad',
  Android: 'Android',
  Windows: 'Windows',
  Mac: 'macOS',
  Linux: 'Linux',
});

interface SessionsProps {
  sessions: readonly ActiveSession[];
  onEnd: (session: ActiveSession) => void;
}

export function Sessions({ sessions, onEnd }: SessionsProps) {
  return (
    <Section title="Where you are signed in">
      <table>
        <tbody>
          {sessions.map((session) => (
            <tr key={session.id}>
              <td className="main">
                {deviceOf(session.userAgent)}
                {session.isCurrent && <span className="badge">This browser</span>}
                <div className="hint">
                  Last seen <Instant at={session.refreshedAt} />
                </div>
              </td>
              <td className="actions">
                {!session.isCurrent && (
                  <Button look="quiet" onClick={() => onEnd(session)}>
                    End session
                  </Button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}

function deviceOf(userAgent: string): string {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (known) => known.find(([mark]) => userAgent.includes(mark))?.[1] ?? [],
  );
  return names.join(' on ') || userAgent || 'An unnamed program';
}
