import { CheckboxField, fieldsOf, Form, TextField } from '../forms';
import { useViewModel } from '../scopes';

export function SignInForm() {
  const [state, form] = useViewModel('signInForm');
  const field = fieldsOf(state, form);
  return (
    <Form state={state} form={form} submit="Sign in">
      <TextField label="Email" type="email" autoComplete="username" autoFocus {...field('email')} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        {...field('password')}
      />
      {state.values.code !== null && (
        <TextField
          label="Code"
          hint="From your authenticator app, or one of your recovery codes."
          autoComplete="one-time-code"
          autoFocus
          {...field('code')}
          value={state.values.code}
        />
      )}
      <SharedComputerField />
    </Form>
  );
}

export function SharedComputerField() {
  const [state, form] = useViewModel('signInForm');
  return (
    <CheckboxField
      label="Keep nothing on this computer"
      hint="For one that others use. Outlay will then not open offline."
      {...fieldsOf(state, form)('isShared')}
    />
  );
}
