import { MIN_PASSWORD_LENGTH } from '@outlay/domain';
import { useState } from 'react';
import { Button, Dialog, Section } from '../design';
import { fieldsOf, Form, TextField } from '../forms';
import { useViewModel } from '../scopes';

export function Password() {
  const [step, setStep] = useState<'changing' | 'changed'>();
  return (
    <Section
      title="Password"
      action={<Button onClick={() => setStep('changing')}>Change password</Button>}
    >
      <p className="padded muted" role="status">
        {step === 'changed'
          ? 'Changed. Your other browsers are signed out.'
          : 'Changing it signs your other browsers out.'}
      </p>
      {step === 'changing' && (
        <Dialog title="Change password" onClose={() => setStep(undefined)}>
          <PasswordForm onSaved={() => setStep('changed')} />
        </Dialog>
      )}
    </Section>
  );
}

function PasswordForm({ onSaved }: { onSaved: () => void }) {
  const [state, form] = useViewModel('passwordForm');
  const field = fieldsOf(state, form);
  return (
    <Form state={state} form={form} onSaved={onSaved}>
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        {...field('currentPassword')}
      />
      <TextField
        label="New password"
        type="password"
        autoComplete="new-password"
        hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
        {...field('newPassword')}
      />
    </Form>
  );
}
