import { MAX_STATEMENT_BYTES } from '@outlay/domain';
import { Landmark, Plus, Sparkles } from 'lucide-react';
import { useState, useTransition } from 'react';
import { AccountDialog } from '../accounts/account-dialog';
import { Button, Empty, Section } from '../design';
import { FileDrop } from '../imports/file-drop';
import { useNavigation } from '../navigation';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';

export function FirstSteps({ onSample }: { onSample: () => Promise<unknown> }) {
  const workspace = useWorkspace();
  const { go } = useNavigation();
  const [, importer] = useViewModel('importViewModel');
  const [isAdding, setAdding] = useState(false);
  const [isFilling, startFilling] = useTransition();
  const fill = () =>
    startFilling(async () => {
      await onSample();
    });
  if (!workspace.allows('EDITOR')) {
    return (
      <Empty icon={Landmark} title="Nothing here yet">
        It fills once an editor or an owner imports a statement or adds an account.
      </Empty>
    );
  }
  return (
    <>
      <FileDrop
        label="Drop in a statement from your bank"
        hint="Outlay makes the account, takes the bank’s balance and sorts the rows into categories. CSV, Excel, OFX, PDF and more. Nothing is added until you confirm."
        maxBytes={MAX_STATEMENT_BYTES}
        takesMany
        onFiles={(...files) => {
          void importer.choose(files, workspace.accounts);
          go('/import');
        }}
      />
      <div className="columns">
        <Section
          title="Start with an account"
          action={
            <Button icon={Plus} onClick={() => setAdding(true)}>
              Add account
            </Button>
          }
        >
          <p className="padded muted">To type expenses yourself, as for a wallet.</p>
        </Section>
        <Section
          title="Try it out"
          action={
            <Button icon={Sparkles} disabled={isFilling} onClick={fill}>
              {isFilling ? 'Filling…' : 'Fill with sample data'}
            </Button>
          }
        >
          <p className="padded muted">A made-up year, which one click clears again.</p>
        </Section>
      </div>
      {isAdding && <AccountDialog account={null} onClose={() => setAdding(false)} />}
    </>
  );
}
