import { LogOut } from 'lucide-react';
import { Button } from '../design';
import { Link, useNavigation } from '../navigation';
import { useViewModel } from '../scopes';
import type { Destination } from './destinations';
import './menu.css';

export function MenuLinks({ to }: { to: readonly Destination[] }) {
  const { path } = useNavigation();
  return to.map(({ href, label, icon: Icon, count: Count }) => (
    <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
      <Icon aria-hidden />
      {label}
      {Count && <Count />}
    </Link>
  ));
}

export function Menu({ groups }: { groups: readonly (readonly Destination[])[] }) {
  const [state, signOut] = useViewModel('signOutForm');
  return (
    <nav className="menu" aria-label="Screens">
      {groups.map((group, index) => (
        <div key={index}>
          <MenuLinks to={group} />
        </div>
      ))}
      <div>
        <Button look="quiet" icon={LogOut} onClick={() => void signOut.submit()}>
          Sign out
        </Button>
        {state.status === 'failed' && (
          <p className="field-error" role="alert">
            You are still signed in. {state.error.message}
          </p>
        )}
      </div>
    </nav>
  );
}
