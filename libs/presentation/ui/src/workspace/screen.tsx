import type { ReactNode } from 'react';
import { Loaded } from '../design';
import { useViewModel } from '../scopes';
import './screen.css';

interface ScreenProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** The component that renders this has its view model loading while the workspace does. */
export function Screen({ title, actions, children }: ScreenProps) {
  const [state, workspace] = useViewModel('workspaceViewModel');
  const isReady = 'data' in state;
  return (
    <>
      <title>{`${title} · Outlay`}</title>
      <header className="screen-header">
        <h1 tabIndex={-1}>{title}</h1>
        {isReady && <div className="cluster">{actions}</div>}
      </header>
      {isReady ? (
        children
      ) : (
        <Loaded state={state} onRetry={() => workspace.retry()}>
          {() => null}
        </Loaded>
      )}
    </>
  );
}
