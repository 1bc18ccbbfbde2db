import type { SignInMethods, SignUpPolicy } from '@outlay/domain';
import { useState } from 'react';
import { Button, Loaded } from '../design';
import { useViewModel } from '../scopes';
import { EachWayIn } from '../single-sign-on/each-way-in';
import { SignedOutLayout } from './signed-out-layout';
import { localDefaults } from './local-defaults';
import { SignInForm } from './sign-in-form';
import { SignUpForm } from './sign-up-form';

export function WelcomeScreen() {
  const [state, welcome] = useViewModel('welcomeViewModelFor', null);
  if ('data' in state) return <WaysIn {...state.data} />;
  return (
    <SignedOutLayout title="Welcome">
      <Loaded state={state} onRetry={() => welcome.retry()}>
        {() => null}
      </Loaded>
    </SignedOutLayout>
  );
}

function WaysIn({ policy, methods }: { policy: SignUpPolicy; methods: SignInMethods }) {
  const [isNew, setNew] = useState(policy.isFirstVisit);
  return (
    <SignedOutLayout title={isNew ? 'Start your household' : 'Sign in'}>
      <div className="card padded">
        <EachWayIn key={String(isNew)} methods={methods} origin={isNew ? localDefaults() : null}>
          {isNew ? <SignUpForm origin={localDefaults()} /> : <SignInForm />}
        </EachWayIn>
      </div>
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
