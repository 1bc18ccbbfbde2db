import { Landmark } from 'lucide-react';
import { useState, useTransition } from 'react';
import { AccountDialog } from '../accounts/account-dialog';
import { Button, Empty } from '../design';
import { Link } from '../navigation';
import { Allowed } from '../workspace';

export function FirstSteps({ onSample }: { onSample: () => Promise<unknown> }) {
  const [isAdding, setAdding] = useState(false);
  const [isFilling, startFilling] = useTransition();
  const fill = () =>
    startFilling(async () => {
      await onSample();
    });
  const actions = (
    <Allowed>
      <Button look="primary" onClick={() => setAdding(true)}>
        Add account
      </Button>
      <Link className="button" href="/import">
        Import a statement
      </Link>
      <Button disabled={isFilling} onClick={fill}>
        {isFilling ? 'Filling…' : 'Fill with sample data'}
      </Button>
    </Allowed>
  );
  return (
    <>
      <Empty icon={Landmark} title="Start with an account" actions={actions}>
        Every expense belongs to one: a bank account, a card or a wallet.{' '}
        <Allowed>
          A statement makes its own, with the bank’s balance. Or look around with a made-up year,
          which one click clears again.
        </Allowed>
      </Empty>
      {isAdding && <AccountDialog account={null} onClose={() => setAdding(false)} />}
    </>
  );
}
