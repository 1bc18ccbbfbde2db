import type { ReactNode } from 'react';
import { Brand } from '../shell/brand';

/** The frame of the screens that a visitor sees. */
export function SignedOutLayout({ title, children }: { title: string; children: ReactNode }) {
  return (
    <main className="doorway">
      <title>{`${title} · Outlay`}</title>
      <Brand />
      <h1>{title}</h1>
      {children}
    </main>
  );
}
