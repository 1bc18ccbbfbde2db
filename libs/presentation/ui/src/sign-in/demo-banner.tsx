import { use } from 'react';
import { Button, Callout } from '../design';
import { useViewModel } from '../scopes';
import { WorkspaceContext } from '../workspace';

/** Above every screen of a demo household. Signing out leads to the sign-up form. */
export function DemoBanner() {
  const [state, signOut] = useViewModel('signOutForm');
  if (!use(WorkspaceContext)?.profile.household.isDemo) return null;
  return (
    <Callout action={<Button onClick={() => void signOut.submit()}>Start your own</Button>}>
      {state.status === 'failed'
        ? state.error.message
        : 'This household is made up, and nothing in it is kept.'}
    </Callout>
  );
}
