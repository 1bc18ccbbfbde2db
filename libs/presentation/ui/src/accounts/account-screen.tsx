import { expensesHref, type AccountPage, type AccountViewModel } from '@outlay/view-models';
import { Landmark, Pencil, Scale } from 'lucide-react';
import { useState } from 'react';
import { Button, Empty, Figure, Figures, Loaded, Section } from '../design';
import { DoubtList } from '../doubts/doubt-list';
import { Link, useNavigation } from '../navigation';
import { AccountAgreement } from '../reconciliation/account-agreement';
import { BalanceDialog } from '../reconciliation/balance-dialog';
import { GivenBalances } from '../reconciliation/given-balances';
import { useAddressQuery, useViewModel } from '../scopes';
import { Allowed, Amount, Screen, useWorkspace } from '../workspace';
import { AccountDialog } from './account-dialog';
import { LedgerTable } from './ledger-table';

export function AccountScreen() {
  const acNumber = new URLSearchParams(useNavigation().search).get('number') ?? '';
  const [state, model] = useViewModel('accountViewModelFor', acNumber);
  useAddressQuery(model, acNumber);
  const [dialog, setDialog] = useState<'edit' | 'balance'>();
  const close = () => setDialog(undefined);
  const account = state.status === 'ready' ? state.data?.account : undefined;
  const actions = account && (
    <Allowed>
      <Button icon={Scale} onClick={() => setDialog('balance')}>
        Check a balance
      </Button>
      <Button icon={Pencil} onClick={() => setDialog('edit')}>
        Edit
      </Button>
    </Allowed>
  );
  const empty = (
    <Empty
      icon={Landmark}
      title="There is no such account"
      actions={
        <Link className="button" href="/accounts">
          All accounts
        </Link>
      }
    >
      If it was deleted, look for it in the bin.
    </Empty>
  );
  return (
    <Screen
      title={account ? `${account.nickName}${account.isClosed ? ' (closed)' : ''}` : 'Account'}
      actions={actions}
    >
      <Loaded state={state} onRetry={() => model.retry()} empty={empty}>
        {(page) => page && <Sections key={page.account.acNumber} page={page} model={model} />}
      </Loaded>
      {account && dialog === 'edit' && <AccountDialog account={account} onClose={close} />}
      {account && dialog === 'balance' && <BalanceDialog acNumber={acNumber} onClose={close} />}
    </Screen>
  );
}

function Sections({ page, model }: { page: AccountPage; model: AccountViewModel }) {
  const { account, review, lines, hasEarlier } = page;
  const { acNumber } = account;
  const { today } = useWorkspace();
  const later = lines.filter(({ expense }) => expense.date > today);
  const past = lines.slice(later.length);
  return (
    <>
      <Figures>
        <Figure label="Balance today">
          <Amount of={account.balance} />
        </Figure>
        <Figure label="Cleared">
          <Amount of={review.clearedBalance} />
        </Figure>
        {later.length > 0 && (
          <Figure label="With later entries">
            <Amount of={account.projectedBalance} />
          </Figure>
        )}
      </Figures>
      <AccountAgreement page={page} model={model} />
      <DoubtList acNumber={acNumber} />
      {later.length > 0 && (
        <Section title="Dated later">
          <LedgerTable lines={later} model={model} />
        </Section>
      )}
      <Section
        title="Entries"
        action={<Link href={expensesHref({ acNumber })}>Search and filter</Link>}
      >
        {past.length > 0 ? (
          <LedgerTable lines={past} model={model} />
        ) : (
          <p className="padded muted">No entries yet.</p>
        )}
      </Section>
      {hasEarlier && (
        <div className="cluster">
          <Button onClick={() => model.showEarlier()}>Show earlier entries</Button>
        </div>
      )}
      <GivenBalances
        balances={review.givenBalances}
        onRemove={(id) => void model.removeBalance(id)}
      />
    </>
  );
}
