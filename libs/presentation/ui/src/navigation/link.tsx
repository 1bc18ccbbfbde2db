import NextLink from 'next/link';
import { useState, type ComponentProps } from 'react';

/** Prefetches on hover and not on sight, since a report has hundreds of links. */
export function Link(props: ComponentProps<typeof NextLink>) {
  const [isHovered, setHovered] = useState(false);
  return (
    <NextLink {...props} prefetch={isHovered && null} onPointerEnter={() => setHovered(true)} />
  );
}

/** For the gallery and for tests, which have no router: hands each link's address to `go`. */
export function divertLinks(go: (href: string) => void) {
  return (event: Pick<Event, 'target' | 'preventDefault'>) => {
    const href = event.target instanceof Element && event.target.closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    go(href);
  };
}
