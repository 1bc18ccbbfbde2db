import type { Account } from '@outlay/domain';
import { Landmark, Plus } from 'lucide-react';
import { useState } from 'react';
import { Button, Empty, Loaded } from '../design';
import { useViewModel } from '../scopes';
import { Allowed, Screen } from '../workspace';
import { AccountDialog } from './account-dialog';
import { AccountTable } from './account-table';

export function AccountsScreen() {
  const [state, accounts] = useViewModel('accountsViewModel');
  const [agreements] = useViewModel('agreementsViewModel');
  const [editing, setEditing] = useState<{ account: Account | null }>();
  const add = (
    <Allowed>
      <Button icon={Plus} onClick={() => setEditing({ account: null })}>
        Add account
      </Button>
    </Allowed>
  );
  const empty = (
    <Empty icon={Landmark} title="No accounts yet">
      Add one for each place where you keep money: a bank account, a card, a wallet.
    </Empty>
  );
  return (
    <Screen title="Accounts" actions={add}>
      <Loaded state={state} onRetry={() => accounts.retry()} empty={empty}>
        {(list) => (
          <AccountTable
            list={list}
            agreements={'data' in agreements ? agreements.data : null}
            onEdit={(account) => setEditing({ account })}
            onDelete={(account) => void accounts.delete(account)}
          />
        )}
      </Loaded>
      {editing && <AccountDialog {...editing} onClose={() => setEditing(undefined)} />}
    </Screen>
  );
}
