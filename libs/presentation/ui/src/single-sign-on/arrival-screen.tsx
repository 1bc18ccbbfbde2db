import { useEffect } from 'react';
import { Loading } from '../design';
import { Link, useNavigation } from '../navigation';
import { useViewModel } from '../scopes';
import { SignedOutLayout } from '../sign-in/signed-out-layout';

/** Where the provider sends the browser back to. */
export function ArrivalScreen() {
  const [state] = useViewModel('arrivalViewModel');
  const { go } = useNavigation();
  useEffect(() => {
    if (state.status === 'signedIn') go('/', { replace: true });
  }, [state.status, go]);
  return (
    <SignedOutLayout title="Single sign-on">
      {state.status === 'failed' ? (
        <div className="card empty" role="alert">
          <h2>That did not work</h2>
          <p>{state.error.message}</p>
          <Link href="/">Back to Outlay</Link>
        </div>
      ) : (
        <Loading />
      )}
    </SignedOutLayout>
  );
}
