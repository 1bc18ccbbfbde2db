import { useState } from 'react';
import { Loaded } from '../design';
import { Link, useNavigation } from '../navigation';
import { useViewModel } from '../scopes';
import { EachWayIn } from '../single-sign-on/each-way-in';
import { SignedOutLayout } from './signed-out-layout';
import { SignUpForm } from './sign-up-form';

export function JoinScreen() {
  // In the fragment, the token reaches no log and no other site.
  const [token] = useState(() => location.hash.slice(1));
  const [state, welcome] = useViewModel('welcomeViewModelFor', token);
  const { go } = useNavigation();
  return (
    <SignedOutLayout title="Join a household">
      <Loaded state={state} onRetry={() => welcome.retry()}>
        {({ invitation, methods }) =>
          invitation ? (
            <div className="card padded stack">
              <p>
                You are invited to <strong>{invitation.householdName}</strong>, with the role of{' '}
                {invitation.role.toLowerCase()}.
              </p>
              <EachWayIn methods={methods} origin={{ invitation: token }}>
                <SignUpForm
                  origin={{ invitation: token }}
                  onSaved={() => go('/', { replace: true })}
                />
              </EachWayIn>
            </div>
          ) : (
            <div className="card empty">
              <h2>This invitation no longer works</h2>
              <p>It was used, was withdrawn or has expired. Ask for a new link.</p>
              <Link href="/">Sign in</Link>
            </div>
          )
        }
      </Loaded>
    </SignedOutLayout>
  );
}
