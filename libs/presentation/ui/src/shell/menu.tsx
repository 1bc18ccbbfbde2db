import { Link, useNavigation } from '../navigation';
import { SignOutButton } from '../sign-in/sign-out-button';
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
  return (
    <nav className="menu" aria-label="Screens">
      {groups.map((group, index) => (
        <div key={index}>
          <MenuLinks to={group} />
        </div>
      ))}
      <div>
        <SignOutButton />
      </div>
    </nav>
  );
}
