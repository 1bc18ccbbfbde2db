import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './button';
import './dialog.css';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. Focus starts on `data-autofocus`, or the first field. */
export function Dialog({ title, onClose, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      // A file chooser inside it sends a `cancel` of its own, which bubbles.
      onCancel={({ target, currentTarget }) => {
        if (target === currentTarget) onClose();
      }}
      // Some browsers close it with no `cancel`, as on a phone's Back.
      onClose={({ currentTarget }) => {
        if (!currentTarget.open) onClose();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      <span className="dialog-close">
        <IconButton icon={X} label="Close" onClick={onClose} />
      </span>
    </dialog>
  );
}
