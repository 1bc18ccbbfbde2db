import type { IdentityStatus } from '@outlay/domain';
import { useState } from 'react';
import { Button, Dialog, Section } from '../design';
import { fieldsOf, Form, TextField, type Bound } from '../forms';
import { useViewModel } from '../scopes';

type Action = 'Link' | 'Unlink';

export function Identity({ provider, passwords, isLinked, hasPassword }: IdentityStatus) {
  const [action, setAction] = useState<Action>();
  if (provider === null) return null;
  const next = isLinked ? 'Unlink' : 'Link';
  const isOnlyWayIn = isLinked && !(passwords && hasPassword);
  return (
    <Section
      title="Single sign-on"
      action={!isOnlyWayIn && <Button onClick={() => setAction(next)}>{next}</Button>}
    >
      <p className="padded muted">
        {isLinked
          ? `Linked. You can sign in with ${provider}.`
          : `Link your account to sign in with ${provider}.`}
      </p>
      {action && <IdentityDialog action={action} onClose={() => setAction(undefined)} />}
    </Section>
  );
}

function IdentityDialog({ action, onClose }: { action: Action; onClose: () => void }) {
  const [state, form] = useViewModel('identityFormFor', action);
  return (
    <Dialog title={`${action} single sign-on`} onClose={onClose}>
      <Form state={state} form={form} submit={action} onSaved={onClose}>
        <OwnPasswordField {...fieldsOf(state, form)('password')} />
      </Form>
    </Dialog>
  );
}

/** A member who has only single sign-on is not asked. */
export function OwnPasswordField(field: Bound<string>) {
  const [state] = useViewModel('identityViewModel');
  if ('data' in state && !state.data.hasPassword) return null;
  return (
    <TextField label="Your password" type="password" autoComplete="current-password" {...field} />
  );
}
