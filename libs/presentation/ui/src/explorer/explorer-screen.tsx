import { lazy, Suspense } from 'react';
import { Loading } from '../design';
import './explorer-screen.css';

// GraphiQL is far larger than the app, and only this screen fetches it.
const Explorer = lazy(async () => ({ default: (await import('./explorer')).Explorer }));

export function ExplorerScreen() {
  return (
    <main className="explorer">
      <title>GraphiQL · Outlay</title>
      <Suspense fallback={<Loading />}>
        <Explorer />
      </Suspense>
    </main>
  );
}
