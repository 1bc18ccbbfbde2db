import type { Shortfall } from '@outlay/domain';
import type { Workspace } from '@outlay/view-models';
import { Callout } from '../design';
import { useWorkspace } from '../workspace';

export function Shortfalls({ shortfalls }: { shortfalls: readonly Shortfall[] }) {
  const workspace = useWorkspace();
  return shortfalls.map((shortfall) => (
    <Callout isWarning key={shortfall.acNumber}>
      {shortfallText(shortfall, workspace)}
    </Callout>
  ));
}

export function shortfallText({ acNumber, date, amount }: Shortfall, workspace: Workspace): string {
  const { format, today } = workspace;
  const when =
    date === today ? 'is below zero today, at' : `goes below zero on ${format.date(date)}, to`;
  return `${workspace.account(acNumber)?.nickName ?? acNumber} ${when} ${format.money(amount)}.`;
}

export function forecastHref({ acNumber }: Shortfall): string {
  return `/forecast?account=${encodeURIComponent(acNumber)}`;
}
