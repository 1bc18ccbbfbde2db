'use client';

import { Scope } from '@outlay/di-scopes';
import { ScopeContext } from '@outlay/ui';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { appModules } from './modules';
import { NextNavigation } from './next-navigation';

const appScope = Scope.open(appModules);
const never = () => () => undefined;

/** The built pages hold no data. Everything inside this is made in the browser. */
export function AppRoot({ children }: { children: ReactNode }) {
  const isInBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  useEffect(keepAppOnDevice, []);
  if (!isInBrowser) return <title>Outlay</title>;
  return (
    <ScopeContext value={appScope}>
      <NextNavigation>{children}</NextNavigation>
    </ScopeContext>
  );
}

/** Browsers offer this only over HTTPS and on localhost. */
function keepAppOnDevice(): void {
  if ('serviceWorker' in navigator)
    navigator.serviceWorker.register('/sw.js').catch(() => undefined);
}
