import { useEffect, useRef } from 'react';
import { Link, useNavigation } from '../navigation';
import { UNDER_SETTINGS } from './destinations';
import './settings-tabs.css';

/** Above each of the screens that the menu has under Settings. */
export function SettingsTabs() {
  const { path } = useNavigation();
  const tabs = useRef<HTMLElement>(null);
  useEffect(() => {
    const current = tabs.current?.querySelector<HTMLElement>('[aria-current]');
    // Where the tabs do not fit, this brings the current one to the middle.
    if (tabs.current && current)
      tabs.current.scrollLeft =
        current.offsetLeft - (tabs.current.clientWidth - current.clientWidth) / 2;
  }, [path]);
  if (!UNDER_SETTINGS.some(({ href }) => href === path)) return null;
  return (
    <nav ref={tabs} className="settings-tabs" aria-label="Settings">
      {UNDER_SETTINGS.map(({ href, label }) => (
        <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
