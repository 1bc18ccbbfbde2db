import { accountHref } from '@outlay/view-models';
import { use } from 'react';
import { Link, useNavigation } from '../navigation';
import { SignOutButton } from '../sign-in/sign-out-button';
import { Amount, WorkspaceContext } from '../workspace';
import { ACCOUNTS, IMPORT, SETTINGS, UNDER_SETTINGS, type Destination } from './destinations';
import './menu.css';

export function MenuLinks({ to }: { to: readonly Destination[] }) {
  const { path } = useNavigation();
  const isUnderSettings = UNDER_SETTINGS.some(({ href }) => href === path);
  return to.map(({ href, label, icon: Icon, count: Count }) => (
    <Link
      key={href}
      href={href}
      aria-current={
        href === path ? 'page' : (href === SETTINGS.href && isUnderSettings) || undefined
      }
    >
      <Icon aria-hidden />
      {label}
      {Count && <Count />}
    </Link>
  ));
}

export function Menu({ places }: { places: readonly Destination[] }) {
  return (
    <nav className="menu" aria-label="Screens">
      <div>
        <MenuLinks to={places} />
      </div>
      <div className="menu-accounts">
        <MenuLinks to={[IMPORT, ACCOUNTS]} />
        <AccountLinks />
      </div>
      <div>
        <MenuLinks to={[SETTINGS]} />
        <SignOutButton />
      </div>
    </nav>
  );
}

function AccountLinks() {
  const { path, search } = useNavigation();
  const shown = path === '/account' && new URLSearchParams(search).get('number');
  return use(WorkspaceContext)?.openAccounts.map(({ acNumber, nickName, balance }) => (
    <Link
      key={acNumber}
      className="menu-account"
      href={accountHref(acNumber)}
      title={nickName}
      aria-current={acNumber === shown ? 'page' : undefined}
    >
      <span className="grow">{nickName}</span> <Amount of={balance} />
    </Link>
  ));
}
