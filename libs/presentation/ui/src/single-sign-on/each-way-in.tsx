import type { SignInMethods } from '@outlay/domain';
import type { SignUpStart } from '@outlay/view-models';
import type { ReactNode } from 'react';
import { CurrencyField, fieldsOf, Form } from '../forms';
import { useViewModel } from '../scopes';
import { SharedComputerField } from '../sign-in/sign-in-form';
import './each-way-in.css';

interface EachWayInProps {
  methods: SignInMethods;
  /** Null for someone who has signed up before. */
  origin: SignUpStart | null;
  /** The form that takes a password. */
  children: ReactNode;
}

export function EachWayIn({ methods: { passwords, provider }, origin, children }: EachWayInProps) {
  return (
    <div className="stack">
      {passwords && children}
      {passwords && provider && <p className="hint or">or</p>}
      {!passwords && !origin && <SharedComputerField />}
      {provider && <ProviderForm provider={provider} origin={origin} />}
    </div>
  );
}

function ProviderForm({ provider, origin }: { provider: string; origin: SignUpStart | null }) {
  const [state, form] = useViewModel('singleSignOnFormFor', origin);
  return (
    <Form state={state} form={form} submit={`Continue with ${provider}`}>
      {origin && 'currency' in origin && (
        <CurrencyField label="Household’s currency" {...fieldsOf(state, form)('currency')} />
      )}
    </Form>
  );
}
