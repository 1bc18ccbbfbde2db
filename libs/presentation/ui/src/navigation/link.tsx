import type { ComponentProps, MouseEvent } from 'react';
import { useNavigation } from './navigation';

export function Link({ href, ...rest }: ComponentProps<'a'> & { href: string }) {
  const { go, prepare } = useNavigation();
  function follow(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(href);
  }
  return <a {...rest} href={href} onClick={follow} onPointerEnter={() => prepare(href)} />;
}
