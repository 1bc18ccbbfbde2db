/** For the gallery and for tests, which have no router: hands each link's address to `go`. */
export function divertLinks(go: (href: string) => void) {
  return (event: Pick<Event, 'target' | 'preventDefault'>) => {
    const href = event.target instanceof Element && event.target.closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    go(href);
  };
}
