import type { Shortfall } from '@outlay/domain';
import { Callout } from '../design';
import { Link, useNavigation } from '../navigation';
import { useWorkspace } from '../workspace';

export function Shortfalls({ shortfalls }: { shortfalls: readonly Shortfall[] }) {
  const workspace = useWorkspace();
  const { format, today } = workspace;
  const isOnForecast = useNavigation().path === '/forecast';
  return shortfalls.map(({ acNumber, date, amount }) => (
    <Callout
      isWarning
      key={acNumber}
      action={
        !isOnForecast && (
          <Link className="button" href={`/forecast?account=${encodeURIComponent(acNumber)}`}>
            See the forecast
          </Link>
        )
      }
    >
      {workspace.account(acNumber)?.nickName}{' '}
      {date === today ? 'is below zero today, at' : `goes below zero on ${format.date(date)}, to`}{' '}
      {format.money(amount)}.
    </Callout>
  ));
}
