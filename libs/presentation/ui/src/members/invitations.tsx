import { INVITATION_DAYS } from '@outlay/domain';
import { UserPlus } from 'lucide-react';
import { useState } from 'react';
import { Button, Dialog, Loaded, Section, ShownOnce } from '../design';
import { fieldsOf, Form, SelectField } from '../forms';
import { useViewModel } from '../scopes';
import { Instant } from '../workspace';
import { ROLE_MEANINGS, ROLE_OPTIONS } from './roles';

export function Invitations() {
  const [state, invitations] = useViewModel('invitationsViewModel');
  const [isInviting, setInviting] = useState(false);
  const invite = (
    <Button icon={UserPlus} onClick={() => setInviting(true)}>
      Invite someone
    </Button>
  );
  const empty = (
    <p className="padded muted">
      None is waiting. An invitation is a link that you pass on yourself.
    </p>
  );
  return (
    <Section title="Invitations" action={invite}>
      <Loaded state={state} onRetry={() => invitations.retry()} empty={empty}>
        {(list) => (
          <table>
            <tbody>
              {list.map((invitation) => (
                <tr key={invitation.id}>
                  <td className="main">
                    For a new {invitation.role.toLowerCase()}
                    <div className="hint">
                      Works until <Instant at={invitation.expiresAt} />
                    </div>
                  </td>
                  <td className="actions">
                    <Button look="quiet" onClick={() => void invitations.revoke(invitation)}>
                      Withdraw
                    </Button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Loaded>
      {isInviting && <InvitationDialog onClose={() => setInviting(false)} />}
    </Section>
  );
}

function InvitationDialog({ onClose }: { onClose: () => void }) {
  const [state, form] = useViewModel('invitationForm');
  return (
    <Dialog title="Invite someone" onClose={onClose}>
      {state.status === 'saved' ? (
        <ShownOnce label="Invitation link" secret={state.result} onDone={onClose}>
          Send them this link. It works once, for {INVITATION_DAYS} days, and is not shown again.
        </ShownOnce>
      ) : (
        <Form state={state} form={form} submit="Make a link">
          <SelectField
            label="Role"
            options={ROLE_OPTIONS}
            hint={ROLE_MEANINGS[state.values.role]}
            {...fieldsOf(state, form)('role')}
          />
        </Form>
      )}
    </Dialog>
  );
}
