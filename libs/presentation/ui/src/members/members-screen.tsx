import type { Person } from '@outlay/domain';
import { useState } from 'react';
import { ConfirmDialog, Loaded } from '../design';
import { useViewModel } from '../scopes';
import { Allowed, Screen } from '../workspace';
import { Invitations } from './invitations';
import { MemberTable } from './member-table';

export function MembersScreen() {
  const [state, members] = useViewModel('membersViewModel');
  // Starts loading before the role is known. Only an owner gets an answer, and only they see it.
  useViewModel('invitationsViewModel');
  const [leaving, setLeaving] = useState<Person>();
  return (
    <Screen title="Members">
      <Loaded state={state} onRetry={() => members.retry()}>
        {(people) => (
          <MemberTable
            people={people}
            onRole={(person, role) => void members.changeRole(person, role)}
            onRemove={setLeaving}
          />
        )}
      </Loaded>
      <Allowed to="OWNER">
        <Invitations />
      </Allowed>
      {leaving && (
        <ConfirmDialog
          title={`Remove ${leaving.name}?`}
          action="Remove"
          onConfirm={() => members.remove(leaving)}
          onClose={() => setLeaving(undefined)}
        >
          Access ends at once, and only a new invitation brings it back. The entries stay.
        </ConfirmDialog>
      )}
    </Screen>
  );
}
