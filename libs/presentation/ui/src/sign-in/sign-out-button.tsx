import { counted } from '@outlay/view-models';
import { LogOut } from 'lucide-react';
import { useState } from 'react';
import { Button, ConfirmDialog } from '../design';
import { useViewModel } from '../scopes';

/** Signing out empties the device, so it asks first while that holds something unsent. */
export function SignOutButton() {
  const [state, signOut] = useViewModel('signOutForm');
  const [{ waiting, refused }] = useViewModel('unsentViewModel');
  const [isAsking, setAsking] = useState(false);
  const unsent = waiting + refused.length;
  return (
    <>
      <Button
        look="quiet"
        icon={LogOut}
        onClick={() => (unsent > 0 ? setAsking(true) : void signOut.submit())}
      >
        Sign out
      </Button>
      {state.status === 'failed' && (
        <p className="field-error" role="alert">
          You are still signed in. {state.error.message}
        </p>
      )}
      {isAsking && (
        <ConfirmDialog
          title="Sign out with unsent changes?"
          action="Sign out anyway"
          onConfirm={() => signOut.submit()}
          onClose={() => setAsking(false)}
        >
          This device has {counted(unsent, 'change')} that the server does not. Signing out removes
          all that is on it.
        </ConfirmDialog>
      )}
    </>
  );
}
