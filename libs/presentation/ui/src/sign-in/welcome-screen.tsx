import type { SignInMethods, SignUpPolicy } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { useState } from 'react';
import { Button, Callout, Loaded } from '../design';
import { useViewModel } from '../scopes';
import { EachWayIn } from '../single-sign-on/each-way-in';
import { SignedOutLayout } from './signed-out-layout';
import { localDefaults } from './local-defaults';
import { LookAround } from './look-around';
import { SignInForm } from './sign-in-form';
import { SignUpForm } from './sign-up-form';

/** `unsent` is how many changes the last session did not get to send. */
export function WelcomeScreen({ unsent = 0 }: { unsent?: number }) {
  const [state, welcome] = useViewModel('welcomeViewModelFor', null);
  if ('data' in state) return <WaysIn {...state.data} unsent={unsent} />;
  return (
    <SignedOutLayout title="Welcome">
      <Loaded state={state} onRetry={() => welcome.retry()}>
        {() => null}
      </Loaded>
    </SignedOutLayout>
  );
}

interface WaysInProps {
  policy: SignUpPolicy;
  methods: SignInMethods;
  unsent: number;
}

function WaysIn({ policy, methods, unsent }: WaysInProps) {
  const [isNew, setNew] = useState(policy.isFirstVisit);
  return (
    <SignedOutLayout title={isNew ? 'Start your household' : 'Sign in'}>
      {unsent > 0 && (
        <Callout isWarning>
          Your session ended before {counted(unsent, 'change')} could be sent. To keep what you
          typed, sign in again without closing this page.
        </Callout>
      )}
      <div className="card padded">
        <EachWayIn key={String(isNew)} methods={methods} origin={isNew ? localDefaults() : null}>
          {isNew ? <SignUpForm origin={localDefaults()} /> : <SignInForm />}
        </EachWayIn>
      </div>
      {policy.isFirstVisit && <LookAround />}
      {policy.isOpen || policy.isFirstVisit ? (
        <Button look="quiet" onClick={() => setNew(!isNew)}>
          {isNew ? 'I have signed up before' : 'Start a new household'}
        </Button>
      ) : (
        <p className="hint">New here? Ask an owner of your household for an invitation link.</p>
      )}
    </SignedOutLayout>
  );
}
