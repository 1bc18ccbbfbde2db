import type { RecurringEntry } from '@outlay/domain';
import { DAYS_AHEAD } from '@outlay/view-models';
import { Plus, Repeat } from 'lucide-react';
import { useState } from 'react';
import { Button, ConfirmDialog, Empty, Loaded, Section } from '../design';
import { useViewModel } from '../scopes';
import { SubscriptionList } from '../subscriptions/subscription-list';
import { Allowed, Screen } from '../workspace';
import { RecurringDialog } from './recurring-dialog';
import { RecurringTable } from './recurring-table';
import { UpcomingTable } from './upcoming-table';

export function RecurringScreen() {
  const [state, recurring] = useViewModel('recurringViewModel');
  const [editing, setEditing] = useState<{ entry: RecurringEntry | null }>();
  const [deleting, setDeleting] = useState<RecurringEntry>();
  const add = (
    <Allowed>
      <Button icon={Plus} onClick={() => setEditing({ entry: null })}>
        Add recurring entry
      </Button>
    </Allowed>
  );
  const empty = (
    <Empty icon={Repeat} title="Nothing recurs yet">
      Add the rent, a salary or a subscription once, and it is entered each time it falls due.
    </Empty>
  );
  return (
    <Screen title="Recurring" actions={add}>
      <Loaded state={state} onRetry={() => recurring.retry()} empty={empty}>
        {({ entries, upcoming }) => (
          <div className="columns">
            <Section title="Schedules">
              <RecurringTable
                entries={entries}
                onEdit={(entry) => setEditing({ entry })}
                onPause={(entry, isPaused) => void recurring.pause(entry, isPaused)}
                onBringBack={(skipped) => void recurring.skip(skipped, false)}
                onDelete={setDeleting}
              />
            </Section>
            <Section title={`Next ${DAYS_AHEAD} days`}>
              <UpcomingTable upcoming={upcoming} onSkip={(due) => void recurring.skip(due, true)} />
            </Section>
          </div>
        )}
      </Loaded>
      <SubscriptionList />
      {editing && <RecurringDialog {...editing} onClose={() => setEditing(undefined)} />}
      {deleting && (
        <ConfirmDialog
          title={`Stop ${deleting.remarks}?`}
          action="Stop it"
          onConfirm={() => recurring.delete(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          It will not be entered again. The expenses that it has entered stay.
        </ConfirmDialog>
      )}
    </Screen>
  );
}
