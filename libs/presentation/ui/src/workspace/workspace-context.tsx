import type { Role } from '@outlay/domain';
import type { Workspace } from '@outlay/view-models';
import { createContext, use, type ReactNode } from 'react';

export const WorkspaceContext = createContext<Workspace | null>(null);

/** For anything inside a `Screen`, which draws its children once the workspace has loaded. */
export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('useWorkspace is for components inside a Screen.');
  return workspace;
}

/** Hides controls from members whom the server would refuse. */
export function Allowed({ to = 'EDITOR', children }: { to?: Role; children: ReactNode }) {
  return use(WorkspaceContext)?.allows(to) ? children : null;
}
