import type { ClientModule } from '@outlay/di-scopes';
import { useEffect, useRef, type ReactNode } from 'react';
import { Failed } from '../design';
import { useNavigation } from '../navigation';
import { ScopeContext, useScope, useViewModel } from '../scopes';
import { SignedOutLayout } from './signed-out-layout';
import { WelcomeScreen } from './welcome-screen';

interface SignInScopeProps {
  modules: readonly ClientModule[];
  children: ReactNode;
}

/** Draws its children inside the scope of whoever is signed in, and the way in when nobody is. */
export function SignInScope({ modules, children }: SignInScopeProps) {
  const appScope = useScope();
  const [state, session] = useViewModel('sessionViewModelFor', () => appScope.child(modules));
  useFreshAddress(state.status === 'signedIn' ? state.memberId : null);
  switch (state.status) {
    case 'loading':
      return <title>Outlay</title>;
    case 'signedOut':
      return <WelcomeScreen unsent={state.unsent} />;
    case 'failed':
      return (
        <SignedOutLayout title="Not connected">
          <Failed error={state.error} onRetry={() => void session.retry()} />
        </SignedOutLayout>
      );
    case 'signedIn':
      return (
        <ScopeContext key={state.memberId} value={state.scope}>
          {children}
        </ScopeContext>
      );
  }
}

/** An address can hold what a member searched for, so it goes when they do. */
function useFreshAddress(memberId: string | null): void {
  const { go } = useNavigation();
  const last = useRef(memberId);
  useEffect(() => {
    if (last.current !== null && last.current !== memberId) go('/', { replace: true });
    last.current = memberId;
  }, [memberId, go]);
}
