import { createContext, use } from 'react';

export interface Navigation {
  readonly path: string;
  /** The query string, without its question mark. */
  readonly search: string;
  readonly go: (href: string, options?: { replace?: boolean }) => void;
  /** @deprecated A link prefetches its own page. */
  readonly prepare?: (href: string) => void;
}

export const NavigationContext = createContext<Navigation | null>(null);

export function useNavigation(): Navigation {
  const navigation = use(NavigationContext);
  if (!navigation) throw new Error('A screen must be inside a NavigationContext.');
  return navigation;
}
