import { useState, type ComponentProps } from 'react';
import { TextField } from './text-fields';

/** For a value kept in the address. While it has the focus, it shows even half-typed text. */
export function DraftField({ value, onChange, ...field }: ComponentProps<typeof TextField>) {
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <TextField
      {...field}
      value={draft ?? value}
      onChange={(text) => {
        setDraft(text);
        onChange(text);
      }}
      onBlur={() => setDraft(null)}
    />
  );
}
