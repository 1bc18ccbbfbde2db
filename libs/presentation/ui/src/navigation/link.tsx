import NextLink from 'next/link';
import { useState, type ComponentProps } from 'react';

/** Prefetches on hover and not on sight, since a report has hundreds of links. */
export function Link(props: ComponentProps<typeof NextLink>) {
  const [isHovered, setHovered] = useState(false);
  return (
    <NextLink {...props} prefetch={isHovered && null} onPointerEnter={() => setHovered(true)} />
  );
}
