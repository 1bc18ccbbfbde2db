import { signedAmount, type RecurringEntry } from '@outlay/domain';
import { Amount } from '../workspace';

/** A transfer has no sign, since the household keeps the money. */
export function ScheduledAmount({ entry }: { entry: RecurringEntry }) {
  return entry.toAcNumber === null ? (
    <Amount of={signedAmount(entry)} signed />
  ) : (
    <Amount of={entry.amount} />
  );
}
