import type { NamedFile } from '@outlay/domain';
import { FileUp } from 'lucide-react';
import { useId } from 'react';
import './file-drop.css';

interface FileDropProps {
  label: string;
  hint: string;
  /** One byte past it is read, which is enough for the file to be refused. */
  maxBytes?: number;
  onFile: (file: NamedFile) => unknown;
}

export function FileDrop({ label, hint, maxBytes, onFile }: FileDropProps) {
  const id = useId();
  async function take(input: HTMLInputElement) {
    const file = input.files?.[0];
    if (!file) return;
    const content = new Uint8Array(await file.slice(0, maxBytes && maxBytes + 1).arrayBuffer());
    input.value = '';
    onFile({ name: file.name, content });
  }
  return (
    <div className="file-drop">
      <FileUp aria-hidden />
      <label className="heading" htmlFor={id}>
        {label}
      </label>
      <p className="hint" id={`${id}-hint`}>
        {hint}
      </p>
      <input
        id={id}
        type="file"
        aria-describedby={`${id}-hint`}
        onChange={({ target }) => void take(target)}
      />
    </div>
  );
}
