import { useEffect, useRef } from 'react';
import { useNavigation } from '../navigation';

/** Moves the focus to a new screen's heading, so that it is read out and Tab goes on from there. */
export function useFocusOnArrival(): void {
  const { path, search } = useNavigation();
  const parameters = new URLSearchParams(search);
  // Another account or payee is a new screen. Another filter or month is not.
  const screen = [path, parameters.get('number'), parameters.get('id')].join(' ');
  const last = useRef(screen);
  useEffect(() => {
    if (last.current !== screen)
      document.querySelector<HTMLElement>('main h1')?.focus({ preventScroll: true });
    last.current = screen;
  }, [screen]);
}
