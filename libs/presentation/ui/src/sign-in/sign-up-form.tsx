import { MIN_PASSWORD_LENGTH } from '@outlay/domain';
import type { SignUpStart } from '@outlay/view-models';
import { CurrencyField, fieldsOf, Form, TextField } from '../forms';
import { useViewModel } from '../scopes';

export function SignUpForm({ origin, onSaved }: { origin: SignUpStart; onSaved?: () => void }) {
  const [state, form] = useViewModel('signUpFormFor', origin);
  const field = fieldsOf(state, form);
  const isInvited = 'invitation' in origin;
  return (
    <Form state={state} form={form} submit={isInvited ? 'Join' : 'Sign up'} onSaved={onSaved}>
      <TextField label="Your name" autoComplete="name" autoFocus {...field('name')} />
      <TextField label="Email" type="email" autoComplete="username" {...field('email')} />
      <TextField
        label="Password"
        type="password"
        autoComplete="new-password"
        hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
        {...field('password')}
      />
      {!isInvited && (
        <CurrencyField
          label="Currency"
          hint="For budgets and reports. An account can have any other."
          {...field('currency')}
        />
      )}
    </Form>
  );
}
