import type { ReactNode } from 'react';
import './progress.css';

export function Progress({ children }: { children: ReactNode }) {
  return (
    <label className="card padded stack import-progress">
      <span className="file-name" role="status">
        {children}
      </span>
      <progress />
    </label>
  );
}
