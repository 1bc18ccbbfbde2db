import type { ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';

interface ConfirmDialogProps {
  title: string;
  action: string;
  onConfirm: () => unknown;
  onClose: () => void;
  children: ReactNode;
}

/** Only for what cannot be undone, or has effects that a member may not expect. */
export function ConfirmDialog({ title, action, onConfirm, onClose, children }: ConfirmDialogProps) {
  function confirm() {
    onConfirm();
    onClose();
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="form">
        <p>{children}</p>
        <div className="form-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button look="danger" onClick={confirm}>
            {action}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
