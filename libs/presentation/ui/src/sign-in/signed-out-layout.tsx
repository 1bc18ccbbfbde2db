import type { ReactNode } from 'react';
import { Brand } from '../shell/brand';
import './signed-out-layout.css';

/** The frame of the screens that a visitor sees. */
export function SignedOutLayout({ title, children }: { title: string; children: ReactNode }) {
  return (
    <main className="signed-out">
      <title>{`${title} · Outlay`}</title>
      <Brand />
      <h1>{title}</h1>
      {children}
    </main>
  );
}
