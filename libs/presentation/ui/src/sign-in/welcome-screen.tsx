import type { SignUpPolicy } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { useState } from 'react';
import { Button, Callout, Loaded } from '../design';
import { useViewModel } from '../scopes';
import { SignedOutLayout } from './signed-out-layout';
import { localDefaults } from './local-defaults';
import { LookAround } from './look-around';
import { SignInForm } from './sign-in-form';
import { SignUpForm } from './sign-up-form';

/** `lost` is how many unsent changes went with the last session. */
export function WelcomeScreen({ lost = 0 }: { lost?: number }) {
  const [state, welcome] = useViewModel('welcomeViewModelFor', null);
  if ('data' in state) return <WaysIn policy={state.data.policy} lost={lost} />;
  return (
    <SignedOutLayout title="Welcome">
      <Loaded state={state} onRetry={() => welcome.retry()}>
        {() => null}
      </Loaded>
    </SignedOutLayout>
  );
}

function WaysIn({ policy, lost }: { policy: SignUpPolicy; lost: number }) {
  const [isNew, setNew] = useState(policy.isFirstVisit);
  return (
    <SignedOutLayout title={isNew ? 'Start your household' : 'Sign in'}>
      {lost > 0 && (
        <Callout isWarning>
          Your session has ended, and {counted(lost, 'unsent change')} went with it.
        </Callout>
      )}
      <div className="card padded">
        {isNew ? <SignUpForm origin={localDefaults()} /> : <SignInForm />}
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
