import { NavigationContext, type Navigation } from '@outlay/ui';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useMemo, type ReactNode } from 'react';

/** The screens know `Navigation`, and only this file knows Next's router. */
export function NextNavigation({ children }: { children: ReactNode }) {
  const router = useRouter();
  const path = usePathname();
  const search = useSearchParams().toString();
  const navigation = useMemo<Navigation>(
    () => ({
      path,
      search,
      prepare: (href) => router.prefetch(href),
      go(href, { replace = false } = {}) {
        // Next follows the history, so another query on the same page needs no request.
        if (new URL(href, location.href).pathname === location.pathname) {
          history[replace ? 'replaceState' : 'pushState'](null, '', href);
        } else {
          router[replace ? 'replace' : 'push'](href);
        }
      },
    }),
    [router, path, search],
  );
  return <NavigationContext value={navigation}>{children}</NavigationContext>;
}
