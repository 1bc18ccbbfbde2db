import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from './button';
import './shown-once.css';

interface ShownOnceProps {
  label: string;
  secret: string;
  onDone: () => void;
  children: ReactNode;
}

/** A secret that the server will not tell again. */
export function ShownOnce({ label, secret, onDone, children }: ShownOnceProps) {
  const ref = useRef<HTMLTextAreaElement>(null);
  const [isCopied, setCopied] = useState(false);
  function copy() {
    ref.current?.select();
    // A page served over plain HTTP, as on a home network, has no `navigator.clipboard`.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    setCopied(document.execCommand('copy'));
  }
  return (
    <div className="form">
      <p>{children}</p>
      <textarea
        ref={ref}
        className="secret"
        aria-label={label}
        rows={Math.max(2, secret.split('\n').length)}
        value={secret}
        readOnly
      />
      <div className="form-actions">
        <Button icon={isCopied ? Check : Copy} onClick={copy} autoFocus>
          {isCopied ? 'Copied' : 'Copy'}
        </Button>
        <Button look="primary" onClick={onDone}>
          Done
        </Button>
      </div>
    </div>
  );
}
