import { NavigationContext, type Navigation } from '@outlay/ui';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useEffect, useMemo, useState, type ReactNode } from 'react';

/** Gives the screens Next's router as a `Navigation`, which the gallery and tests replace. */
export function NextNavigation({ children }: { children: ReactNode }) {
  const router = useRouter();
  const path = usePathname();
  const settled = useSearchParams();
  // Next reports a new query a moment late, and a filter set meanwhile would undo the one before.
  const [ahead, setAhead] = useState<{ of: URLSearchParams; search: string }>();
  if (ahead && ahead.of !== settled) setAhead(undefined);
  // Going back at once returns to a query that Next never left, so it reports nothing new.
  useEffect(() => {
    const forget = () => setAhead(undefined);
    addEventListener('popstate', forget);
    return () => removeEventListener('popstate', forget);
  }, []);
  const search = ahead?.search ?? settled.toString();
  const navigation = useMemo<Navigation>(
    () => ({
      path,
      search,
      go(href, { replace = false } = {}) {
        const { pathname, searchParams } = new URL(href, location.href);
        if (pathname !== location.pathname) {
          router[replace ? 'replace' : 'push'](href);
          return;
        }
        // Next follows the history, so another query on the same page needs no request.
        history[replace ? 'replaceState' : 'pushState'](null, '', href);
        setAhead({ of: settled, search: searchParams.toString() });
      },
    }),
    [router, path, search, settled],
  );
  return <NavigationContext value={navigation}>{children}</NavigationContext>;
}
