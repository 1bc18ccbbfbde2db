import type { NamedFile } from '@outlay/domain';
import { FileUp } from 'lucide-react';
import { useId } from 'react';
import './file-drop.css';

interface FileDropProps {
  label: string;
  hint: string;
  /** One byte past it is read, which is enough for the file to be refused. */
  maxBytes?: number;
  takesMany?: boolean;
  onFiles: (first: NamedFile, ...others: NamedFile[]) => unknown;
}

export function FileDrop({ label, hint, maxBytes, takesMany, onFiles }: FileDropProps) {
  const id = useId();
  async function take(input: HTMLInputElement) {
    const [first, ...others] = await Promise.all(
      [...(input.files ?? [])].map((file) => read(file, maxBytes)),
    );
    input.value = '';
    if (first) onFiles(first, ...others);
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
        multiple={takesMany}
        aria-describedby={`${id}-hint`}
        onChange={({ target }) => void take(target)}
      />
    </div>
  );
}

/** A folder cannot be read, and is passed on as an empty file. */
async function read(file: File, maxBytes?: number): Promise<NamedFile> {
  const buffer = await file
    .slice(0, maxBytes && maxBytes + 1)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return { name: file.name, content: new Uint8Array(buffer) };
}
